import type { SqlSettings } from "@/lib/base/config/directory-sql";
import type { BaseServices } from "@/lib/base/services";
import type { Customer } from "@/lib/rules/customer";
import type { CheckResult, WriteResult } from "../directory";
import { type Driver, type Run, within } from "./driver";
import { withPresentStatements } from "./fit-settings";
import type { Lookup } from "./lookup";
import { findWriteProblem, readHashes, withStoredPrefix } from "./stored-hashes";

export type Store = Pick<BaseServices, "hasher" | "log"> & {
  driver: Driver;
  lookup: Lookup;
  settings: SqlSettings;
};

export async function writePassword(
  store: Store,
  customer: Customer,
  password: string,
): Promise<WriteResult> {
  const { hasher, log, settings } = store;
  let mayHaveCommitted = false;
  try {
    return await within(settings.timeoutSeconds, async (signal) => {
      const stored = settings.checkStoredHashes ? await sampleHashes(store, customer) : [];
      const problem = findWriteProblem(settings, stored, password);
      if (problem) {
        log.error(
          { accountId: customer.id },
          "the stored hashes do not fit directory.hash: run regain doctor",
        );
        return { stored: false, problem };
      }
      const hash = await hasher.hash(password, withStoredPrefix(settings.hash, stored));
      await storeHash(store, signal, customer, hash, () => {
        // After the deadline the customer is told that nothing changed, so the transaction must not commit.
        signal.throwIfAborted();
        mayHaveCommitted = true;
      });
      return { stored: true };
    });
  } catch (fault) {
    if (mayHaveCommitted) throw fault;
    log.error({ fault, accountId: customer.id }, "directory did not store a password");
    return { stored: false, problem: { reason: "password.notStored" } };
  }
}

/** The whole write, rolled back. A view can hide a table that cannot roll back, so the row is read again. */
export async function rehearseWrite(store: Store, customer: Customer): Promise<CheckResult> {
  const { driver, hasher, lookup, settings } = store;
  const rollBack = new Error("rehearsed");
  const hash = await hasher.hash(crypto.randomUUID(), settings.hash);
  const fault = await within(settings.timeoutSeconds, (signal) =>
    storeHash(store, signal, customer, hash, () => {
      throw rollBack;
    }),
  ).catch((fault) => fault);
  const name = "test write";
  const after = await within(settings.timeoutSeconds, (signal) =>
    driver.read(signal, (run) => lookup.findById(run, customer.id)),
  );
  if (after?.passwordHash === hash) {
    const advice =
      "It could not be rolled back, so the test account needs a new password. Convert its table to InnoDB.";
    return { name, ok: false, advice };
  }
  const ok = fault === rollBack;
  const advice = ok ? "It was allowed, and was rolled back." : `It failed: ${fault.message || fault.code}.`;
  return { name, ok, advice };
}

/** `beforeCommit` rolls everything back if it throws. */
async function storeHash(
  { driver, lookup, settings }: Store,
  signal: AbortSignal,
  { id, username, revision }: Customer,
  hash: string,
  beforeCommit: () => void,
): Promise<void> {
  const read: Run = (statement) => driver.read(signal, (run) => run(statement));
  const { afterwards } = await withPresentStatements(read, settings);
  await driver.transact(signal, async (run) => {
    const before = await lookup.findById(run, id);
    if (before?.revision !== revision || before.disabled) throw writeFault("CHANGED_SINCE_READ");
    const values = { id, username, hash };
    const { touched } = await run(settings.setPassword, values);
    if (touched !== 1) throw writeFault(touched ? "SET_PASSWORD_TOUCHED_MANY" : "SET_PASSWORD_TOUCHED_NONE");
    for (const statement of afterwards) await run(statement, values);
    const after = await lookup.findById(run, id);
    if (after?.passwordHash !== hash) throw writeFault("HASH_NOT_READ_BACK");
    // Such a revision would hide the write after a crash.
    if (after.revision === revision) throw writeFault("REVISION_UNCHANGED");
    beforeCommit();
  });
}

/** Others' hashes are read only if that is quick: a select may be fast for one customer and slow for many. */
async function sampleHashes({ driver, lookup, settings }: Store, customer: Customer): Promise<string[]> {
  const { rows } = await within(settings.timeoutSeconds / 5, (signal) =>
    driver.read(signal, (run) => run(lookup.select("1 = 1"))),
  ).catch(() => ({ rows: [] }));
  return [...new Set([customer.passwordHash ?? [], readHashes(rows)].flat())];
}

const writeFaults = {
  CHANGED_SINCE_READ: "the customer changed meanwhile",
  SET_PASSWORD_TOUCHED_MANY: "directory.setPassword changed more than one row",
  SET_PASSWORD_TOUCHED_NONE: "directory.setPassword changed no row",
  HASH_NOT_READ_BACK: "the hash did not read back, so the wrong row changed or the column is too short",
  REVISION_UNCHANGED: "the revision did not change with the password",
};

/** The log keeps a fault's code and drops its message. */
function writeFault(code: keyof typeof writeFaults): Error {
  return Object.assign(new Error(writeFaults[code]), { code });
}
