import { expect, test } from "vitest";
import { connect } from "./client";
import { migrate } from "./migrate";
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
