import type { SqlSettings } from "@/lib/base/config/directory-sql";
import { type Asked, isDateField, listFields } from "@/lib/rules/identity/fields";
import type { CheckResult } from "../directory";
import { fieldNamed, listRecordFields, type RecordField, toCustomer } from "../record";
import type { Driver, Result, Run } from "./driver";
import type { Lookup } from "./lookup";
import { describeStored, readHashes } from "./stored-hashes";

type CheckContext = {
  run: Run;
  driver: Driver;
  lookup: Lookup;
  settings: SqlSettings;
  identity: Asked;
};

export async function checkSql(context: CheckContext): Promise<CheckResult[]> {
  const { run, lookup, settings } = context;
  const accept = (statement: string) => async (): Promise<undefined> => void (await run(statement));
  const connection = await runCheck(
    "DIRECTORY_URL",
    "Check its host, database and login",
    accept("select 1"),
  );
  if (!connection.ok) return [connection];

  // `explain` checks names and privileges, and runs nothing.
  const writes = [settings.setPassword, ...settings.afterwards].map((statement, position) =>
    runCheck(
      position === 0 ? "directory.setPassword" : `directory.afterwards.${position - 1}`,
      "Fix the statement, or grant what it needs",
      async () => (await accept(`explain ${statement}`)()) ?? findTableWithoutRollback(context, statement),
    ),
  );
  const reads = [
    runCheck("directory.customers", "Fix the select, or grant what it needs", async () => {
      const sample = await run(lookup.select("1 = 1"));
      return findColumnProblem(context, sample) ?? findRowProblem(context, sample);
    }),
    runCheck("directory.matchUsername", "Fix the condition", accept(lookup.select(lookup.matchUsername))),
  ];
  const results = await Promise.all([...reads, ...writes]);
  const canRead = results[0]?.ok;
  return [connection, ...results, ...(canRead ? [await checkHashes(context)] : [])];
}

/** `findProblem` returns advice on what to fix, or undefined if the check passes. */
async function runCheck(
  name: string,
  onFault: string,
  findProblem: () => Promise<string | undefined>,
): Promise<CheckResult> {
  const advice = await findProblem().catch(({ message, code }) => `${onFault}: ${message || code}`);
  return { name, ok: !advice, advice: advice ?? "" };
}

function findColumnProblem(
  { identity: { fields, custom } }: CheckContext,
  { columns }: Result,
): string | undefined {
  const given = columns.map((column) => fieldNamed(column, custom));
  const needed = new Set<RecordField>(["id", "username", "passwordHash", ...fields]);
  const missing = [...needed].filter((field) => !given.includes(field));
  if (missing.length > 0) return `Select a column as each of: ${missing.join(", ")}`;
  if (!given.includes("email") && !given.includes("phone")) return "Select email or phone, to send codes to";
  // Unknown columns fail the check: ignoring an "is_disabled" would let a disabled customer in.
  const unknown = columns.filter((column) => !fieldNamed(column, custom));
  if (unknown.length === 0) return undefined;
  return `Leave out ${unknown.join(", ")}, or select each as one of: ${listRecordFields(custom).join(", ")}`;
}

function findRowProblem({ identity: { custom = {} } }: CheckContext, { rows }: Result): string | undefined {
  const customers = rows.map((row) => toCustomer(row, custom));
  if (customers.length === 0) return "The select finds no customer. Check its conditions and the database";
  if (new Set(customers.map(({ id }) => id)).size < customers.length) {
    return "Two rows have one id. Fix the joins, so that each customer is one row";
  }
  const unreadable = listFields(custom)
    .filter((field) => isDateField(field, custom))
    .find((field) =>
      rows.some(
        (row, position) =>
          !customers[position]?.[field] &&
          Object.entries(row).some(([column, value]) => value && fieldNamed(column, custom) === field),
      ),
    );
  return unreadable && `Select ${unreadable} as a date, or as text in the form YYYY-MM-DD`;
}

async function checkHashes({ run, lookup, settings }: CheckContext): Promise<CheckResult> {
  const { rows } = await run(lookup.select("1 = 1"));
  const { ok, advice } = describeStored(settings, readHashes(rows));
  return { name: "stored hashes", ok: ok || !settings.checkStoredHashes, advice };
}

async function findTableWithoutRollback(
  { run, driver }: CheckContext,
  statement: string,
): Promise<string | undefined> {
  if (!driver.tablesWithoutRollback) return undefined;
  const { rows } = await run(driver.tablesWithoutRollback);
  const table = rows.find(({ name }) => statement.split(/[^\w$]+/).includes(String(name)));
  return table && `The table ${table.name} cannot roll back. Convert it to InnoDB`;
}
