import { execFileSync } from "node:child_process";
import { join } from "node:path";
import postgres from "postgres";
import { readTables, schemas } from "../support/tables";

/** Both schemas as plain SQL, which any client can run in one go. */
export async function dumpDatabase(programs: string, url: string): Promise<string> {
  const empty = Object.entries(await readTables(url)).filter(([, rows]) => rows.length === 0);
  if (empty.length > 0) {
    const names = empty.map(([name]) => name).join(", ");
    throw new Error(`No scene writes a row in ${names}. Add one to upgrade/freeze/scenes.ts.`);
  }
  await using sql = postgres(url, { max: 1 });
  // pg-boss describes the machine that it ran on.
  await sql`update regain_jobs.instance set host = 'sample-host', metrics = '{}'`;

  const options = [
    "--inserts",
    "--no-owner",
    "--no-privileges",
    ...schemas.map((name) => `--schema=${name}`),
  ];
  const dump = execFileSync(join(programs, "pg_dump"), [...options, url], {
    encoding: "utf8",
    env: { ...process.env, PGTZ: "UTC" },
  });
  const statements = dump
    .replace(/^--\n-- .*\n--\n|^-- Dumped .*\n/gm, "")
    // Commands of psql, and settings that differ between versions of Postgres.
    .replace(/^(\\(un)?restrict .*|SET \w+ = .*;)\n/gm, "")
    .replace(/;\n{3,}/g, ";\n\n")
    .trim();
  return `SET check_function_bodies = false;\n${statements}\n`;
}
