import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import * as schema from "@/db/schema";
import { createTestDatabase } from "@/db/testing/database";
import { drain } from "@/lib/delivery/testing/outbox";
import { addEnrolled } from "@/lib/directory/testing/contract";
import { createMembers, readRecipe } from "@/lib/directory/testing/sql";
import { nameOf } from "@/lib/records/keys/sealed-columns";
import { storePauseLink } from "@/lib/records/pause-links";
import { dumpDatabase, newPassword, openTestBed, visitorAt, wrongAnswers } from "@/lib/testing";
import { accountColumns, erase } from "./erase";
import { givePass } from "./pass";

const staff = { actor: "Dana", systemUser: "desk" };

async function leaveTracesEverywhere(bed) {
  const visitor = await visitorAt(bed, "done");
  const { id: accountId, username } = visitor.customer;
  await drain(bed);
  await visitor.signIn(newPassword);
  await visitor.signIn("a wrong one");
  await visitor.identify();
  await visitor.answer(wrongAnswers);
  await visitor.askForPass();
  await storePauseLink(bed, bed.db, await bed.directory.findById(accountId), bed.now());
  await givePass({ ...bed, staff }, username);
  await bed.db.insert(schema.simulatedFailures).values({ accountId, channel: "sms" });
  await bed.db.insert(schema.directorySamples).values({ accountId, digest: "", takenAt: bed.now() });
  const write = { id: randomUUID(), versionBefore: "", address: "", language: "en", heldUntil: bed.now() };
  await bed.db.insert(schema.passwordWrites).values({ accountId, ...write });
  return visitor;
}

test("erasure knows every column that holds an account id", async () => {
  await using bed = await openTestBed();
  const found = await bed.db.$client`
    select table_name || '.' || column_name as name from information_schema.columns
    where table_schema = 'regain' and column_name ~ '(account|customer)_id$'`;
  expect([...accountColumns.map(nameOf), "audit_events.account_id"].sort()).toEqual(
    [...found.map(({ name }) => name), "customers.id"].sort(),
  );
});

test("erasure leaves nothing of the customer in any table, and is itself on record", async () => {
  await using bed = await openTestBed({ config: { password: { history: 2 }, helpDesk: { waitHours: 1 } } });
  const { customer, context } = await leaveTracesEverywhere(bed);
  const events = await bed.db.select().from(schema.auditEvents);

  const { deleted, reference } = await erase({ ...bed, staff }, { username: customer.username });
  expect(Object.keys(deleted)).toHaveLength(accountColumns.length + 1);
  const hashes = [customer.id, customer.username].map((subject) => bed.index("limit", subject));
  const traces = [customer.id, context.address, ...hashes, ...events.flatMap((row) => row.recoveryId ?? [])];
  const dump = await dumpDatabase(bed);
  expect(traces.filter((trace) => dump.includes(trace))).toEqual([]);
  expect(await bed.db.select().from(schema.inbox)).toEqual([]);

  const after = await bed.db.select().from(schema.auditEvents).orderBy(schema.auditEvents.id);
  expect(after).toHaveLength(events.length + 1);
  expect(after.at(-1)).toMatchObject({ event: "staff.erase", accountId: reference, ...staff });
});

test("a queued message is never sent, and another customer's recovery goes on", async () => {
  await using bed = await openTestBed();
  const [erased, other] = [await visitorAt(bed, "reset"), await visitorAt(bed, "reset")];
  const code = await other.code();
  await erase({ ...bed, staff }, { username: erased.customer.username });

  expect(await drain(bed)).toMatchObject([{ accountId: other.customer.id, status: "sent" }]);
  await expect
    .poll(() => bed.db.$client`select from regain_jobs.job where state < 'completed'`)
    .toHaveLength(0);
  expect(await bed.db.select().from(schema.inbox)).toHaveLength(1);
  expect((await erased.state()).stage).toBe("identity");
  expect(await other.reset({ code })).toBe("ok");
  expect(await other.audit()).toHaveLength(4);
});

test("the decoy of a mistyped step 1 is erased too", async () => {
  await using bed = await openTestBed({ config: { identity: { onMismatch: "decoy" } } });
  const visitor = await visitorAt(bed, "identity");
  await visitor.identify({ lastName: "Other" });
  await visitor.answer();
  expect(await dumpDatabase(bed)).toContain("decoy:");
  await erase({ ...bed, staff }, { username: visitor.customer.username });
  const dump = await dumpDatabase(bed);
  expect(["decoy:", visitor.context.address].filter((trace) => dump.includes(trace))).toEqual([]);
});

test("an erasure that fails at its last write has erased nothing", async () => {
  await using bed = await openTestBed();
  const { customer } = await visitorAt(bed, "reset");
  await bed.db.$client`alter table regain.audit_events add check (event <> 'staff.erase')`;
  const before = await dumpDatabase(bed);
  await expect(erase({ ...bed, staff }, { username: customer.username })).rejects.toThrow();
  expect(await dumpDatabase(bed)).toBe(before);
});

test("a customer who has left the directory is erased by id, once", async () => {
  await using bed = await openTestBed();
  const { id, username } = (await visitorAt(bed, "reset")).customer;
  await bed.db.delete(schema.customers);
  const desk = { ...bed, staff };
  const unknown = { ok: false, reason: "customer.unknown" };

  expect(await erase(desk, { username })).toEqual(unknown);
  expect(await erase(desk, { id })).toMatchObject({ deleted: { enrolments: 1, recoveries: 1, messages: 1 } });
  expect(await erase(desk, { id })).toEqual(unknown);
  expect(await dumpDatabase(bed)).not.toContain(id);
});

test("with an outside directory, only Regain's own data is erased", async () => {
  const DIRECTORY_URL = await createTestDatabase();
  await using members = await createMembers(DIRECTORY_URL);
  await using bed = await openTestBed({ config: readRecipe("Postgres"), env: { DIRECTORY_URL } });
  const { customer } = await visitorAt(bed, "reset", await addEnrolled({ bed, add: members.add }));

  const erasure = await erase({ ...bed, staff }, { username: customer.username });
  expect(erasure).toMatchObject({ remainsInDirectory: true, deleted: { enrolments: 1 } });
  expect(await dumpDatabase(bed)).not.toContain(customer.id);
  expect(await members.sql`select from members`).toHaveLength(1);
});
