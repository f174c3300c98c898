import type { SqlSettings } from "@/lib/base/config/directory-sql";
import { bcryptBytes, formatOf } from "@/lib/base/hashing/recognise";
import type { BaseServices } from "@/lib/base/services";
import type { Customer } from "@/lib/rules/customer";
import type { Problem } from "@/lib/rules/outcome";
import type { OutsideDirectory, WriteResult } from "../directory";
import { findByUsername } from "../find-by-username";
import { toCustomer } from "../record";
import { checkSql } from "./check";
import { openDriver, type Run, type Work, within } from "./driver";
import { createLookup } from "./lookup";

export async function openSqlDirectory(
  { env, config, hasher, log }: BaseServices,
  settings: SqlSettings,
): Promise<OutsideDirectory> {
  const { timeoutSeconds } = settings;
  const driver = await openDriver(env.DIRECTORY_URL, timeoutSeconds);
  const lookup = createLookup(driver, settings);
  const everyone = `(\n${settings.customers}\n) customers`;
  const read = <Answer>(work: Work<Answer>): Promise<Answer> =>
    within(timeoutSeconds, (signal) => driver.read(signal, work));

  async function verifyPassword(customer: Customer | undefined, password: string): Promise<boolean> {
    const stored = customer?.passwordHash;
    if (stored && formatOf(stored)) return hasher.verify(stored, password);
    // An unknown customer must take as long as a known one. Making a hash takes as long as checking one.
    await hasher.hash("no such customer", settings.hash);
    return false;
  }

  function findPasswordProblem(password: string): Problem | undefined {
    // Logins that are written in C stop reading at a NUL, and others refuse it.
    if (password.includes("\0")) return { reason: "password.refused", field: "password" };
    const wouldBeCut = settings.hash.format === "bcrypt" && Buffer.byteLength(password) > bcryptBytes;
    return wouldBeCut ? { reason: "password.tooManyBytes", field: "password" } : undefined;
  }

  async function storeHash(run: Run, { id, username, revision }: Customer, hash: string): Promise<void> {
    const before = await lookup.findById(run, id);
    if (before?.revision !== revision || before.disabled) throw errorWithCode("CHANGED_SINCE_READ");
    const values = { id, username, hash };
    const { touched } = await run(settings.setPassword, values);
    if (touched !== 1)
      throw errorWithCode(touched ? "SET_PASSWORD_TOUCHED_MANY" : "SET_PASSWORD_TOUCHED_NONE");
    for (const statement of settings.afterwards) await run(statement, values);
    // Reading back catches an update of the wrong row, a column that truncates the hash, and a revision that
    // does not change, which would hide the write after a crash.
    const after = await lookup.findById(run, id);
    if (after?.passwordHash !== hash) throw errorWithCode("HASH_NOT_READ_BACK");
    if (after.revision === revision) throw errorWithCode("REVISION_UNCHANGED");
  }

  async function writePassword(customer: Customer, password: string): Promise<WriteResult> {
    let mayHaveCommitted = false;
    try {
      await within(timeoutSeconds, async (signal) => {
        const hash = await hasher.hash(password, settings.hash);
        await driver.transact(signal, async (run) => {
          await storeHash(run, customer, hash);
          // After the deadline the customer is told that nothing changed, so the transaction must not commit.
          signal.throwIfAborted();
          mayHaveCommitted = true;
        });
      });
      return { stored: true };
    } catch (fault) {
      if (mayHaveCommitted) throw fault;
      log.error({ fault, accountId: customer.id }, "directory did not store a password");
      return { stored: false, problem: { reason: "password.notStored" } };
    }
  }

  return {
    timeoutSeconds,
    findByUsername: (username) =>
      findByUsername((spelling) => read((run) => lookup.searchUsername(run, spelling)), username),
    findById: (id) => read((run) => lookup.findById(run, id)),
    verifyPassword,
    findPasswordProblem,
    writePassword,
    async countCustomers() {
      const { rows } = await read((run) => run(`select count(*) as total from ${everyone}`));
      return Number(rows[0]?.total);
    },
    sampleCustomers: async (size) =>
      (await read((run) => run(`select * from ${everyone} limit ${size}`))).rows.map(toCustomer),
    scansForUsername: () =>
      within(timeoutSeconds, (signal) =>
        driver.transact(signal, (run) => driver.scans(run, lookup.select(lookup.matchUsername))),
      ),
    check: () =>
      checkSql({
        run: (statement, values) => read((run) => run(statement, values)),
        driver,
        lookup,
        settings,
        identityFields: config.identity.fields,
      }),
    close: driver.close,
  };
}

/** The log keeps a fault's code and drops its message. */
function errorWithCode(code: string): Error {
  return Object.assign(new Error(code), { code });
}
