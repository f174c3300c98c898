import { sql } from "drizzle-orm";
import { afterAll, beforeEach, expect, test, vi } from "vitest";
import { connect } from "./client";
import { createTestDatabase } from "./testing/database";
import { commitIf } from "./transaction";
import { hasFirstWritten, write } from "./write";

const db = connect(await createTestDatabase(), { prepare: true });
await db.execute(sql`create table notes (id serial, text text unique)`);
beforeEach(() => db.execute(sql`delete from notes`));
afterAll(() => db.$client.end());

const toAdd = (text) => sql`insert into notes (text) values (${text})`;
const toRename = (from, to) => sql`update notes set text = ${to} where text = ${from}`;
const readNotes = async () =>
  (await db.execute(sql`select text from notes order by id`)).map((row) => row.text);

test("writes run in the order given, which is what keeps them from deadlocking", async () => {
  await write(db, toAdd("a"), false, toAdd("b"), undefined, toAdd("c"));
  expect(await readNotes()).toEqual(["a", "b", "c"]);
});

test("if one write fails, none is made and nothing follows", async () => {
  const afterwards = vi.fn();
  await write(db, toAdd("a"));
  await expect(write(db, { getSQL: () => toAdd("b"), afterwards }, toAdd("a"))).rejects.toThrow();
  expect(await readNotes()).toEqual(["a"]);
  expect(afterwards).not.toHaveBeenCalled();
});

test.each([
  ["a", true],
  ["absent", false],
])("the caller and the later writes learn whether the first found a row: %s", async (from, found) => {
  const afterwards = vi.fn();
  await write(db, toAdd("a"));
  const later = { getSQL: () => toAdd(sql`${hasFirstWritten}::text`), afterwards };
  expect(await write(db, toRename(from, "b"), later)).toBe(found);
  expect((await readNotes()).at(-1)).toBe(`${found}`);
  expect(afterwards.mock.calls[0][1]).toBe(found);
});

test("commitIf undoes every write when the first finds no row", async () => {
  expect(await commitIf(db, (tx) => write(tx, toRename("absent", "b"), toAdd("c")))).toBe(false);
  expect(await commitIf(db, (tx) => write(tx, toAdd("d")))).toBe(true);
  expect(await readNotes()).toEqual(["d"]);
});
