import type { SqlSettings } from "@/lib/base/config/directory-sql";
import { formatOf } from "@/lib/base/hashing/recognise";
import type { IdentityField } from "@/lib/rules/identity/fields";
import type { Finding } from "../directory";
import { fieldNamed, type RecordField, recordFields, toCustomer } from "../record";
import type { Driver, Result, Run } from "./driver";
import type { Lookup } from "./lookup";

type Subject = {
  run: Run;
  driver: Driver;
  lookup: Lookup;
  settings: SqlSettings;
  asked: readonly IdentityField[];
};

export async function checkSql(subject: Subject): Promise<Finding[]> {
  const { run, lookup, settings } = subject;
  const accept = (statement: string) => async (): Promise<undefined> => void (await run(statement));
  const connection = await examine("DIRECTORY_URL", "Check its host, database and login", accept("select 1"));
  if (!connection.ok) return [connection];

  // `explain` checks names and privileges, and runs nothing.
  const writes = [settings.setPassword, ...settings.afterwards].map((statement, position) =>
    examine(
      position === 0 ? "directory.setPassword" : `directory.afterwards.${position - 1}`,
      "Mend the statement, or grant what it needs",
      async () => (await accept(`explain ${statement}`)()) ?? findTableWithoutRollback(subject, statement),
    ),
  );
  const reads = [
    examine("directory.customers", "Mend the select, or grant what it needs", async () => {
      const sample = await run(lookup.select("1 = 1"));
      return findColumnFault(subject, sample) ?? findRowFault(subject, sample);
    }),
    examine("directory.matchUsername", "Mend the condition", accept(lookup.select(lookup.matchUsername))),
  ];
  return [connection, ...(await Promise.all([...reads, ...writes]))];
}

/** `look` answers with what to mend, if anything. */
async function examine(
  name: string,
  onFault: string,
  look: () => Promise<string | undefined>,
): Promise<Finding> {
  const advice = await look().catch(({ message, code }) => `${onFault}: ${message || code}`);
  return { name, ok: !advice, advice: advice ?? "" };
}

function findColumnFault({ asked }: Subject, { columns }: Result): string | undefined {
  const given = columns.map(fieldNamed);
  const needed = new Set<RecordField>(["id", "username", "passwordHash", ...asked]);
  const missing = [...needed].filter((field) => !given.includes(field));
  if (missing.length > 0) return `Select a column as each of: ${missing.join(", ")}`;
  if (!given.includes("email") && !given.includes("phone")) return "Select email or phone, to send codes to";
  // Left unread, an "is_disabled" would let a disabled customer in.
  const unknown = columns.filter((column) => !fieldNamed(column));
  if (unknown.length === 0) return undefined;
  return `Leave out ${unknown.join(", ")}, or select each as one of: ${recordFields.join(", ")}`;
}

function findRowFault({ settings }: Subject, { rows }: Result): string | undefined {
  const customers = rows.map(toCustomer);
  if (customers.length === 0) return "The select finds no customer. Check its conditions and the database";
  if (new Set(customers.map(({ id }) => id)).size < customers.length) {
    return "Two rows have one id. Mend the joins, so that each customer is one row";
  }
  const isDate = ([column, value]: [string, unknown]): boolean =>
    fieldNamed(column) === "dateOfBirth" && !!value;
  if (rows.some((row) => Object.entries(row).some(isDate) && !toCustomer(row).dateOfBirth)) {
    return "Select dateOfBirth as a date, or as text in the form YYYY-MM-DD";
  }
  const formats = new Set(
    customers.flatMap(({ passwordHash }) => (passwordHash ? [formatOf(passwordHash)] : [])),
  );
  if (formats.size === 0 || formats.has(settings.hash.format)) return undefined;
  const found = [...formats].map((format) => format ?? "an unknown format").join(" and ");
  return `The first rows hold ${found}, not ${settings.hash.format}. Set directory.hash to what your login checks`;
}

async function findTableWithoutRollback(
  { run, driver }: Subject,
  statement: string,
): Promise<string | undefined> {
  if (!driver.tablesWithoutRollback) return undefined;
  const { rows } = await run(driver.tablesWithoutRollback);
  const table = rows.find(({ name }) => statement.split(/[^\w$]+/).includes(String(name)));
  return table && `The table ${table.name} cannot roll back. Convert it to InnoDB`;
}
