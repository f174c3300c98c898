import postgres from "postgres";

type Row = Record<string, unknown>;

/** Rows by table, such as "regain.customers". A partition's rows are under its parent. */
export type Tables = Record<string, Row[]>;

export const schemas = ["regain", "regain_jobs"];

export async function readTables(databaseUrl: string): Promise<Tables> {
  await using sql = postgres(databaseUrl, { max: 1 });
  const found = await sql`
    select format('%s.%I', relnamespace::regnamespace, relname) as name from pg_class
    where relnamespace::regnamespace::text in ${sql(schemas)} and relkind in ('r', 'p') and not relispartition
    order by name`;
  const tables: Tables = {};
  for (const { name } of found) {
    const rows = await sql.unsafe(`select to_jsonb(t) as row from ${name} t order by 1`);
    tables[name] = rows.map(({ row }) => row);
  }
  return tables;
}

/** Describes each row of `before` that `after` lacks. Added tables, columns and rows are no loss. */
export function findLosses(before: Tables, after: Tables, mayChange: string[] = []): string[] {
  return Object.entries(before).flatMap(([table, rows]) => {
    const columns = Object.keys(rows[0] ?? {}).filter((column) => !mayChange.includes(`${table}.${column}`));
    const describe = (row: Row): string =>
      JSON.stringify(Object.fromEntries(columns.map((c) => [c, row[c]])));
    const unmatched = (after[table] ?? []).map(describe);
    return rows.map(describe).flatMap((row) => {
      const position = unmatched.indexOf(row);
      if (position < 0) return `${table} ${row}`;
      // One row cannot stand for two equal ones.
      unmatched.splice(position, 1);
      return [];
    });
  });
}
