import { eq, sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { customers, keyUses } from "@/db/schema";
import { transaction } from "@/db/transaction";
import { createInboxProvider, readInbox } from "@/lib/delivery/demo/inbox";
import { saveCustomer } from "@/lib/flows/import/save-customer";
import {
  addCustomer,
  openTestBed,
  passAfter,
  repeat,
  startWait,
  testSecret,
  Visitor,
  visitorAt,
} from "@/lib/testing";
import { rotate } from "./rotate";
import { nameOf, sealedColumns } from "./sealed-columns";

const newSecret = "another secret for tests, after a rotation";
const reopen = ({ databaseUrl }, ...secrets) => openTestBed({ databaseUrl, secrets });
const addBare = (bed) => addCustomer(bed, { password: undefined, questions: undefined });

test("every sealed column of the schema is listed", async () => {
  await using bed = await openTestBed();
  const rows = await bed.db.$client`
    select table_name || '.' || column_name as name from information_schema.columns
    where table_schema = 'regain' and column_name like 'sealed%'`;
  expect(sealedColumns.map(({ column }) => nameOf(column)).toSorted()).toEqual(
    rows.map(({ name }) => name).toSorted(),
  );
});

test("after a rotation, facts, answers and messages need only the new secret", async () => {
  await using before = await openTestBed();
  const { customer } = await visitorAt(before, "reset");
  await repeat(6, () => addBare(before));
  const message = { channel: "email", to: "ana@example.com", kind: "code", subject: "Hi", text: "Hello" };
  await createInboxProvider(before, "email").send({ id: crypto.randomUUID(), message });

  await using during = await reopen(before, newSecret, testSecret);
  expect((await rotate(during, 2)).resealed).toEqual({
    "customers.sealed_profile": 7,
    "enrolments.sealed_answers": 1,
    "messages.sealed_body": 1,
    "inbox.sealed_body": 1,
    "installation.sealed_index_key": 1,
  });
  expect(new Set(Object.values((await rotate(during)).resealed))).toEqual(new Set([0]));

  await using after = await reopen(before, newSecret);
  expect(await readInbox(after)).toMatchObject([message]);
  await new Visitor(after, customer).walkTo("done");
});

test("an old key is needed until its last code or cookie has expired", async () => {
  await using before = await openTestBed();
  await using bed = await reopen(before, newSecret, testSecret);
  const key = { id: before.keys.newestId, position: 2, sealedValues: 0 };
  bed.advance({ minutes: 60, seconds: 59 });
  const neededUntil = new Date("2030-01-15T13:01:00Z");
  expect((await rotate(bed)).oldKeys).toEqual([{ ...key, needed: true, neededUntil }]);
  bed.advance({ seconds: 1 });
  expect((await rotate(bed)).oldKeys).toEqual([{ ...key, needed: false, neededUntil: null }]);
});

test("a row that a request holds is reported, blocks a start without its key, and is done by the next run", async () => {
  await using before = await openTestBed();
  const [held] = await repeat(3, () => addBare(before));
  await using bed = await reopen(before, newSecret, testSecret);
  // The old key's codes and cookies have expired by then, so only the row can make it needed.
  bed.advance({ minutes: 61 });
  await transaction(before.db, async (tx) => {
    await tx.select().from(customers).where(eq(customers.id, held.id)).for("update");
    expect((await rotate(bed)).oldKeys).toMatchObject([{ needed: true, sealedValues: 1 }]);
  });
  await expect(reopen(before, newSecret)).rejects.toThrow(
    `REGAIN_SECRET: lacks the secret of key ${before.keys.newestId}, which sealed customers.sealed_profile`,
  );
  expect((await rotate(bed)).resealed["customers.sealed_profile"]).toBe(1);
});

test("a damaged value is reported and stops no other", async () => {
  await using before = await openTestBed();
  const [damaged] = await repeat(3, () => addBare(before));
  const sealedProfile = sql`left(sealed_profile, -4)`;
  await before.db.update(customers).set({ sealedProfile }).where(eq(customers.id, damaged.id));
  await using bed = await reopen(before, newSecret, testSecret);
  const { resealed, oldKeys } = await rotate(bed, 1);
  expect([resealed["customers.sealed_profile"], oldKeys[0].sealedValues]).toEqual([2, 1]);
});

test("changes that are made during a rotation are kept", async () => {
  await using before = await openTestBed();
  const all = await repeat(40, () => addBare(before));
  await using bed = await reopen(before, newSecret, testSecret);
  const changes = all.map(({ username }) => saveCustomer(bed, { username, lastName: "Changed" }));
  await Promise.all([rotate(bed, 5), rotate(bed, 7), ...changes]);
  for (const { id } of all) expect((await bed.directory.findById(id)).lastName).toBe("Changed");
});

test("a start without the new secret is refused once that has sealed something, and not before", async () => {
  await using first = await openTestBed();
  await using second = await reopen(first, newSecret, testSecret);
  await (await reopen(first, testSecret)).close();
  await addBare(second);
  await expect(reopen(first, testSecret)).rejects.toThrow(`key ${second.keys.newestId}`);
});

test("a retired key is forgotten, so that later starts read no customer", async () => {
  await using bed = await openTestBed();
  await bed.db.insert(keyUses).values({ keyId: "0badc0de", lastUsedAt: new Date("2029-01-01") });
  await (await reopen(bed, testSecret)).close();
  await transaction(bed.db, async (tx) => {
    await tx.execute(sql`lock table ${customers}`);
    await (await reopen(bed, testSecret)).close();
  });
  expect(await bed.db.$count(keyUses)).toBe(1);
});

test("an old key is needed for as long as a pass that was sent after a wait", async () => {
  await using before = await openTestBed({ config: { helpDesk: { waitHours: 1 / 60 } } });
  const visitor = await visitorAt(before, "questions");
  await startWait(visitor);
  await passAfter(before, visitor.customer.id, { minutes: 1 });
  await using bed = await reopen(before, newSecret, testSecret);
  bed.advance({ minutes: 120 });
  expect((await rotate(bed)).oldKeys).toMatchObject([
    { needed: true, neededUntil: new Date("2030-01-16T12:01:00Z") },
  ]);
});
