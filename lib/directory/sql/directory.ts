import type { SqlSettings } from "@/lib/base/config/directory-sql";
import { findLoginProblem } from "@/lib/base/hashing/login";
import { formatOf } from "@/lib/base/hashing/recognise";
import type { BaseServices } from "@/lib/base/services";
import type { Customer } from "@/lib/rules/customer";
import type { OutsideDirectory } from "../directory";
import { findByUsername } from "../find-by-username";
import { toCustomer } from "../record";
import { checkSql } from "./check";
import { openDriver, type Work, within } from "./driver";
import { fitToEnvironment, withPresentStatements } from "./fit-settings";
import { createLookup } from "./lookup";
import { rehearseWrite, writePassword } from "./write";

export async function openSqlDirectory(
  { env, config, hasher, log }: BaseServices,
  configured: SqlSettings,
): Promise<OutsideDirectory> {
  const settings = fitToEnvironment(configured, env);
  const { timeoutSeconds } = settings;
  const driver = await openDriver(env.DIRECTORY_URL, timeoutSeconds);
  const lookup = createLookup(driver, settings, config.identity.custom);
  const store = { driver, lookup, settings, hasher, log };
  const everyone = `(\n${settings.customers}\n) customers`;
  const read = <Answer>(work: Work<Answer>): Promise<Answer> =>
    within(timeoutSeconds, (signal) => driver.read(signal, work));

  async function verifyPassword(customer: Customer | undefined, password: string): Promise<boolean> {
    const stored = customer?.passwordHash;
    if (stored && formatOf(stored)) return hasher.guesses.verify(stored, password, settings.hash);
    // An unknown customer must take as long as a known one. Making a hash takes as long as checking one.
    await hasher.guesses.hash("no such customer", settings.hash);
    return false;
  }

  return {
    timeoutSeconds,
    findByUsername: (username) =>
      findByUsername((spelling) => read((run) => lookup.searchUsername(run, spelling)), username),
    findById: (id) => read((run) => lookup.findById(run, id)),
    verifyPassword,
    findPasswordProblem: (password) => findLoginProblem(settings.hash, password),
    writePassword: (customer, password) => writePassword(store, customer, password),
    rehearseWrite: (customer) => rehearseWrite(store, customer),
    async countCustomers() {
      const { rows } = await read((run) => run(`select count(*) as total from ${everyone}`));
      return Number(rows[0]?.total);
    },
    sampleCustomers: async (size) =>
      (await read((run) => run(`select * from ${everyone} limit ${size}`))).rows.map((row) =>
        toCustomer(row, config.identity.custom),
      ),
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
        identity: config.identity,
      }),
    close: driver.close,
  };
}
