import { expect, test } from "vitest";
import { auditEvents, counters } from "@/db/schema";
import { readInbox } from "@/lib/delivery/demo/inbox";
import { newPassword, openTestBed, race, Visitor, visitorAt } from "@/lib/testing";
import { runChores } from "./chores";
import { cleanUp } from "./clean-up";

const day = 24 * 60;

async function countRows({ db: { $client: sql } }) {
  const counts = {};
  for (const { tablename } of await sql`select tablename from pg_tables where schemaname = 'regain'`) {
    counts[tablename] = (await sql`select from regain.${sql(tablename)}`).length;
  }
  return counts;
}

test.each(["error", "decoy"])(
  "a flood of invented usernames leaves only rows that expire (%s)",
  async (onMismatch) => {
    await using bed = await openTestBed({ config: { identity: { onMismatch } } });
    const { customer } = await visitorAt(bed, "identity");
    const before = await countRows(bed);
    await race(30, async () => {
      const stranger = new Visitor(bed, { ...customer, username: crypto.randomUUID() });
      await stranger.identify();
      await stranger.answer();
      return stranger.signIn("a guess");
    });
    expect(await bed.db.$count(auditEvents)).toBe(90);

    bed.advance({ minutes: 7 * day });
    await Promise.all([1, 2, 3].map(() => cleanUp(bed, { batchSize: 7 })));
    expect(await countRows(bed)).toEqual(before);
  },
);

test("each kind of row stays for its retention, and not a second longer", async () => {
  await using bed = await openTestBed({ config: { retention: { auditDays: 30, anonymousAuditDays: 3 } } });
  const visitor = await visitorAt(bed, "done");
  await visitor.signIn(newPassword);
  await visitor.identify({ username: "nobody" });

  let elapsed = 0;
  for (const [kind, minutes] of [
    ["sessions", 30],
    ["codes", 10 + 60],
    ["recoveries", 15 + day],
    ["anonymousAudit", 3 * day],
    ["messages", 10 + 7 * day],
    ["audit", 30 * day],
  ]) {
    bed.advance({ minutes: minutes - elapsed, seconds: -1 });
    expect(await cleanUp(bed)).not.toHaveProperty(kind);
    bed.advance({ seconds: 1 });
    expect(await cleanUp(bed)).toHaveProperty(kind);
    elapsed = minutes;
  }
});

test("a limit that is still running survives", async () => {
  await using bed = await openTestBed();
  const visitor = await visitorAt(bed, "identity");
  await race(10, () => visitor.identify({ lastName: "Other" }));
  bed.advance({ minutes: 15, seconds: -1 });
  await cleanUp(bed);
  expect(await visitor.identify()).toBe("limit.reached");
});

test("the demo's inbox is emptied too", async () => {
  await using bed = await openTestBed();
  await visitorAt(bed, "reset");
  bed.outbox.startWorker();
  await expect.poll(() => readInbox(bed)).toHaveLength(1);
  bed.advance({ minutes: 7 * day });
  expect(await cleanUp(bed)).toMatchObject({ inbox: 1 });
});

test("a serving instance cleans up by itself, until it is stopped", async () => {
  await using bed = await openTestBed();
  await (await visitorAt(bed, "identity")).identify({ username: "nobody" });
  bed.advance({ minutes: day });
  const chores = runChores(bed, bed.shutdown.signal);
  await expect.poll(() => bed.db.$count(counters).then(Number)).toBe(0);
  bed.shutdown.abort();
  await chores;
});
