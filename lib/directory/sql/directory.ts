import type { SqlSettings } from "@/lib/base/config/directory-sql";
import { findLoginProblem } from "@/lib/base/hashing/login";
import { formatOf } from "@/lib/base/hashing/recognise";
import type { BaseServices } from "@/lib/base/services";
import type { Customer } from "@/lib/rules/customer";
import type { OutsideDirectory, WriteResult } from "../directory";
import { toCustomer } from "../record";
import { checkSql } from "./check";
import { openDriver, type Run, type Work, within } from "./driver";
import { fitToEnvironment, withPresentStatements } from "./fit-settings";
import { createLookup } from "./lookup";

export async function openSqlDirectory(
  { env, config, hasher, log }: BaseServices,
  configured: SqlSettings,
): Promise<OutsideDirectory> {
  const settings = fitToEnvironment(configured, env);
  const { timeoutSeconds } = settings;
  const driver = await openDriver(env.DIRECTORY_URL, timeoutSeconds);
  const lookup = createLookup(driver, settings);
  const everyone = `(\n${settings.customers}\n) customers`;
  const read = <Answer>(work: Work<Answer>): Promise<Answer> =>
    within(timeoutSeconds, (signal) => driver.read(signal, work));

  async function verifyPassword(customer: Customer | undefined, password: string): Promise<boolean> {
    const stored = customer?.passwordHash;
    if (stored && formatOf(stored)) return hasher.verify(stored, password, settings.hash);
    // An unknown customer must take as long as a known one. Making a hash takes as long as checking one.
    await hasher.hash("no such customer", settings.hash);
    return false;
  }

  async function storeHash(
    run: Run,
    { id, username, revision }: Customer,
    hash: string,
    afterwards: string[],
  ): Promise<void> {
    const before = await lookup.find(run, "id", id);
    if (before?.revision !== revision || before.disabled) throw errorWithCode("CHANGED_SINCE_READ");
    const values = { id, username, hash };
    const { touched } = await run(settings.setPassword, values);
    if (touched !== 1)
      throw errorWithCode(touched ? "SET_PASSWORD_TOUCHED_MANY" : "SET_PASSWORD_TOUCHED_NONE");
    for (const statement of afterwards) await run(statement, values);
    // Reading back catches an update of the wrong row, a column that truncates the hash, and a revision that
    // does not change, which would hide the write after a crash.
    const after = await lookup.find(run, "id", id);
    if (after?.passwordHash !== hash) throw errorWithCode("HASH_NOT_READ_BACK");
    if (after.revision === revision) throw errorWithCode("REVISION_UNCHANGED");
  }

  async function writePassword(customer: Customer, password: string): Promise<WriteResult> {
    let mayHaveCommitted = false;
    try {
      await within(timeoutSeconds, async (signal) => {
        const hash = await hasher.hash(password, settings.hash);
        const { afterwards } = await withPresentStatements(
          (statement) => driver.read(signal, (run) => run(statement)),
          settings,
        );
        await driver.transact(signal, async (run) => {
          await storeHash(run, customer, hash, afterwards);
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
      read((run) => lookup.find(run, "username", username.trim().normalize("NFC"))),
    findById: (id) => read((run) => lookup.find(run, "id", id)),
    verifyPassword,
    findPasswordProblem: (password) => findLoginProblem(settings.hash, password),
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
    check: async () =>
      checkSql({
        run: (statement, values) => read((run) => run(statement, values)),
        driver,
        lookup,
        settings: await withPresentStatements((statement) => read((run) => run(statement)), settings),
        identityFields: config.identity.fields,
      }),
    close: driver.close,
  };
}

/** The log keeps a fault's code and drops its message. */
function errorWithCode(code: string): Error {
  return Object.assign(new Error(code), { code });
}
