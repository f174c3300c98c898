import { readFile } from "node:fs/promises";
import { readMigrationFiles } from "drizzle-orm/migrator";
import { expect, test } from "vitest";
import { connect } from "./client";
import { compareMigrations, migrate } from "./migrate";
import { createTestDatabase } from "./testing/database";

test("an instance that waited for another's migration sees what that one created", async () => {
  const url = await createTestDatabase();
  const [first, second] = [connect(url), connect(url)];
  await using _first = first.$client;
  await using _second = second.$client;
  // As on a pooler's well-used connection, the catalog cache is warm, and holds "no such schema".
  await second.$client`create schema if not exists public`;
  await second.$client`select to_regnamespace('regain')`;

  let waiting: Promise<void>;
  await first.transaction(async (tx) => {
    await migrate(tx, "db/migrations");
    waiting = migrate(second, "db/migrations");
    await expect
      .poll(() => first.$client`select from pg_locks where not granted`.then((rows) => rows.length))
      .toBeGreaterThan(0);
  });
  await waiting;
  expect(await second.$client`select from regain.customers`).toHaveLength(0);
});

test("a migration gives way to a request that takes the same locks in another order", async () => {
  const url = await createTestDatabase();
  const [serving, starting] = [connect(url, { noDeadline: true }), connect(url, { noDeadline: true })];
  await using sql = serving.$client;
  await using _starting = starting.$client;
  await sql`create schema regain`;
  await sql.unsafe(await readFile("db/migrations/0000_first.sql", "utf8"));
  const [{ folderMillis }] = readMigrationFiles({ migrationsFolder: "db/migrations" });
  await sql`create table regain.migrations (id serial primary key, hash text, created_at bigint)`;
  await sql`insert into regain.migrations (hash, created_at) values ('', ${folderMillis})`;

  let migrating: Promise<boolean>;
  // Step 3 writes its recovery and then its message. The next migration alters messages and then recoveries.
  await sql.begin(async (request) => {
    await request`lock regain.recoveries in row exclusive mode`;
    migrating = migrate(starting, "db/migrations");
    const waiting = () =>
      sql`select from pg_locks where relation = 'regain.recoveries'::regclass and not granted`;
    await expect.poll(waiting, { interval: 10 }).toHaveLength(1);
    await request`lock regain.messages in row exclusive mode`;
  });
  expect(await migrating).toBe(true);
  expect(await compareMigrations(starting, "db/migrations")).toEqual({ pending: 0, unknown: 0 });
});
