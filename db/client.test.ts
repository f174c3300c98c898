import { sql } from "drizzle-orm";
import { afterAll, expect, test, vi } from "vitest";
import { connect } from "./client";
import { createTestDatabase } from "./testing/database";
import { afterCommit, transaction } from "./transaction";

const url = await createTestDatabase();
const [preparing, plain] = [connect(url, { prepare: true }), connect(url)];
afterAll(() => Promise.all([preparing.$client.end(), plain.$client.end()]));

test.each([
  ["prepares", preparing, 1],
  ["behind a pooler does not prepare", plain, 0],
])("the pool %s Drizzle's statements, in a transaction and a savepoint", async (_, db, prepared) => {
  const found = await db.transaction((tx) =>
    tx.transaction(async (inner) => {
      await inner.execute(sql`select ${"a"}::text as marker`);
      return inner.execute(sql`select from pg_prepared_statements where statement like '%as marker'`);
    }),
  );
  expect(found).toHaveLength(prepared);
});

test("an effect runs after the commit, and never after a rollback", async () => {
  const effect = vi.fn();
  const rolledBack = transaction(preparing, async (tx) => {
    afterCommit(tx, effect);
    tx.rollback();
  });
  await expect(rolledBack).rejects.toThrow("Rollback");
  await transaction(preparing, async (tx) => {
    afterCommit(tx, effect);
    expect(effect).not.toHaveBeenCalled();
  });
  expect(effect).toHaveBeenCalledOnce();
});

test("an effect in Drizzle's own transaction is a fault, because it would run too early", async () => {
  await expect(plain.transaction(async (tx) => afterCommit(tx, () => {}))).rejects.toThrow("transaction()");
});
