import { afterAll, expect, test } from "vitest";
import { addCustomer, openTestBed } from "@/lib/testing";
import { describeProblem } from "./files/problem";
import { importCustomers } from "./import";
import { entriesOf } from "./testing/files";

const bed = await openTestBed();
afterAll(bed.close);

const store = async (username) => (await addCustomer(bed, { username })).id;
const find = bed.directory.findByUsername;

async function run(...usernames) {
  const file = ["username,lastName", ...usernames.map((username, at) => `${username},Row ${at + 2}`)].join(
    "\n",
  );
  const problems = [];
  const report = (problem) => void problems.push(describeProblem(problem));
  const tally = await importCustomers(bed, {
    entries: entriesOf(file, bed.config),
    staff: { actor: "test", systemUser: "test" },
    report,
  });
  return tally ?? problems;
}

test("an import cleans usernames and addresses", async () => {
  const entries = entriesOf("username,email\n\u200eＫｅｎ７\u200b,ｋｅｎ＠example.com\u200e", bed.config);
  await importCustomers(bed, {
    entries,
    staff: { actor: "test", systemUser: "test" },
    report: expect.unreachable,
  });
  expect(await find("ken7")).toMatchObject({ username: "Ken7", email: "ken@example.com" });
  expect(await run("\u200e\u2060")).toEqual(["Row 2, username: has no visible character."]);
});

test("a username that was stored uncleaned is updated and cleaned, and is still found as it was", async () => {
  const id = await store("ｏｌｄ\u200b");
  expect(await run("ｏｌｄ\u200b")).toMatchObject({ added: 0, updated: 1 });
  expect([await find("old"), await find("ｏｌｄ\u200b")]).toMatchObject([{ id, username: "old" }, { id }]);
  expect(await run("ｏｌｄ\u200b")).toMatchObject({ unchanged: 1 });
});

test.each([
  ["ｔｗｉｎ", "twin"],
  ["ｐａｉｒ", "pair\u200b"],
])("the stored customers %j and %j each get their own row", async (...usernames) => {
  const ids = [await store(usernames[0]), await store(usernames[1])];
  for (const outcome of [{ updated: 2 }, { added: 0 }]) {
    expect(await run(...usernames)).toMatchObject(outcome);
    expect(await Promise.all(usernames.map(find))).toMatchObject([
      { id: ids[0], lastName: "Row 2" },
      { id: ids[1], lastName: "Row 3" },
    ]);
  }
});

test("the other form of a domain updates the stored customer, whose username stays", async () => {
  const id = await store("lena@xn--grn-ioa.example");
  await run("lena@grün.example");
  expect(await bed.directory.findById(id)).toMatchObject({
    username: "lena@xn--grn-ioa.example",
    lastName: "Row 2",
  });
});

test("a file cannot add a look-alike", async () => {
  await store("ｈｅｌｄ");
  const problem = expect.stringMatching(/^Row 3, username: is the same username as in row 2/);
  expect([await run("new", "ｎｅｗ"), await run("ｈｅｌｄ", "held")]).toEqual([[problem], [problem]]);
});

test("two spellings of one stored customer's username are one customer", async () => {
  await store("once");
  expect(await run("once", "ｏｎｃｅ")).toEqual(["Row 3, username: belongs to the customer in row 2."]);
});
