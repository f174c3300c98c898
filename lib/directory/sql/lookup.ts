import type { SqlSettings } from "@/lib/base/config/directory-sql";
import type { Customer } from "@/lib/rules/customer";
import { normaliseUsername } from "@/lib/rules/identity/text";
import { toCustomer } from "../record";
import type { Driver, Run } from "./driver";

export type Lookup = {
  /** The company's select, narrowed by a condition on the columns as it names them. */
  select(condition: string): string;
  matchUsername: string;
  find(run: Run, by: "username" | "id", value: string): Promise<Customer | undefined>;
};

/** The query's limit. A result that reaches it may hide a second match, so it finds nobody. */
const maxCandidates = 20;

export function createLookup(driver: Driver, settings: SqlSettings): Lookup {
  const { customers, matchUsername = driver.matchUsername } = settings;
  const select = (condition: string): string =>
    `select * from (\n${customers}\n) customers where (\n${condition}\n) limit ${maxCandidates}`;
  const keys = {
    username: { statement: select(matchUsername), fold: normaliseUsername },
    id: { statement: select("id = :id"), fold: String },
  };

  async function find(run: Run, by: keyof typeof keys, value: string): Promise<Customer | undefined> {
    const { statement, fold } = keys[by];
    if (value === "" || value.includes("\0")) return undefined;
    const { rows } = await run(statement, { [by]: value }).catch((fault) => {
      if (driver.isInvalidParameter(fault, value)) return { rows: [] };
      throw fault;
    });
    // The database's equality is looser than ours: to MySQL, "josé" is "jose" and "12x" is 12.
    const matches = rows.map(toCustomer).filter((customer) => fold(customer[by]) === fold(value));
    return matches.length === 1 && rows.length < maxCandidates ? matches[0] : undefined;
  }
  return { select, matchUsername, find };
}
