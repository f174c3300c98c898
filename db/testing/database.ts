import { randomBytes } from "node:crypto";
import postgres from "postgres";
import { inject } from "vitest";

/** The URL of a new, empty database, which goes away with the test run's server. */
export async function createTestDatabase(): Promise<string> {
  const url = new URL(inject("postgresUrl"));
  const name = `test_${randomBytes(8).toString("hex")}`;
  const sql = postgres(url.href, { max: 1 });
  try {
    await sql`create database ${sql(name)}`;
  } finally {
    await sql.end();
  }
  url.pathname = name;
  return url.href;
}
