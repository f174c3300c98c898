import type { SqlSettings } from "@/lib/base/config/directory-sql";
import type { Customer } from "@/lib/rules/customer";
import type { CustomFields } from "@/lib/rules/identity/fields";
import { maxCandidates } from "../find-by-username";
import { toCustomer } from "../record";
import type { Driver, Run } from "./driver";

export type Lookup = {
  /** The company's select, narrowed by a condition on the columns as it names them. */
  select(condition: string): string;
  matchUsername: string;
  findById(run: Run, id: string): Promise<Customer | undefined>;
  /** What the database takes for this username. Undefined if that is too many rows. */
  searchUsername(run: Run, username: string): Promise<Customer[] | undefined>;
};

export function createLookup(driver: Driver, settings: SqlSettings, custom: CustomFields): Lookup {
  const { customers, matchUsername = driver.matchUsername } = settings;
  const select = (condition: string): string =>
    `select * from (\n${customers}\n) customers where (\n${condition}\n) limit ${maxCandidates}`;
  const statements = { username: select(matchUsername), id: select("id = :id") };

  async function search(
    run: Run,
    by: keyof typeof statements,
    value: string,
  ): Promise<Customer[] | undefined> {
    if (value === "" || value.includes("\0")) return [];
    const { rows } = await run(statements[by], { [by]: value }).catch((fault) => {
      if (driver.isInvalidParameter(fault, value)) return { rows: [] };
      throw fault;
    });
    return rows.length < maxCandidates ? rows.map((row) => toCustomer(row, custom)) : undefined;
  }

  async function findById(run: Run, id: string): Promise<Customer | undefined> {
    // The database's equality is looser than ours: to MySQL, "12x" is 12.
    const matches = (await search(run, "id", id))?.filter((customer) => customer.id === id);
    return matches?.length === 1 ? matches[0] : undefined;
  }

  return {
    select,
    matchUsername,
    findById,
    searchUsername: (run, username) => search(run, "username", username.normalize("NFC")),
  };
}
