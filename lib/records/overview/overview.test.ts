import { expect, test } from "vitest";
import { auditEvents, rollUpState, rollUps } from "@/db/schema";
import { markUndelivered } from "@/lib/delivery/reports/report";
import { erase } from "@/lib/flows/help-desk/erase";
import { givePass } from "@/lib/flows/help-desk/pass";
import { unpause } from "@/lib/flows/help-desk/unpause";
import { abandonRecovery } from "@/lib/flows/recovery/start-over";
import { cleanUp } from "@/lib/operation/clean-up";
import {
  addCustomer,
  deliverQueued,
  openTestBed,
  passAfter,
  startWait,
  Visitor,
  visitorAt,
  wrongAnswers,
  wrongCode,
} from "@/lib/testing";
import { readOverview } from "./read";
import { rollUp, rollUpBatch } from "./roll-up";

const day = 24 * 60;
const deskOf = (bed) => ({ ...bed, staff: { actor: "Dana", systemUser: "dana" } });
const lacking = async (bed, details) => new Visitor(bed, await addCustomer(bed, details));
const lossesOf = ({ funnel }) =>
  Object.fromEntries(
    funnel.flatMap(({ step, losses }) => losses.map((loss) => [`${step} ${loss.reason}`, loss.count])),
  );

async function read(bed, period = "month") {
  await bed.background.finish();
  return readOverview(bed, period);
}

/** The figures, which must be the same before and after a roll-up. */
async function readBothWays(bed, period) {
  const before = await read(bed, period);
  await rollUp(bed);
  expect(await read(bed, period)).toEqual(before);
  return before;
}

async function countBlocked({ db: { $client: sql } }) {
  return (
    await sql`select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`
  ).length;
}

async function finish(visitor) {
  expect([await visitor.send(), await visitor.reset()]).toEqual(["ok", "ok"]);
}

test("each recovery is counted once, at the step and for the reason that stopped it", async () => {
  await using bed = await openTestBed();
  const mistyped = await visitorAt(bed, "identity");
  await mistyped.identify({ lastName: "Other" });
  await mistyped.identify({ username: "nobody" });
  await mistyped.walkTo("done");
  await mistyped.reset({ code: wrongCode });
  await (await lacking(bed, { lastName: undefined })).identify({ lastName: "Ruiz" });
  await (await lacking(bed, { questions: [] })).identify();
  await (await lacking(bed, { email: undefined, phone: undefined })).walkTo("send");
  await (await visitorAt(bed, "questions")).answer(wrongAnswers);
  const secondTry = await visitorAt(bed, "questions");
  await secondTry.answer(wrongAnswers);
  await secondTry.answer();
  const restarted = await visitorAt(bed, "send");
  await abandonRecovery(restarted.context, restarted.token, (await restarted.recovery()).id);
  await (await visitorAt(bed, "reset")).reset({ code: wrongCode });
  await (await visitorAt(bed, "reset")).reset({ password: "short" });
  const bounced = await visitorAt(bed, "reset");
  await deliverQueued(bed, bounced.customer.id, "code", { sent: false, retry: false, reason: "bounced" });

  bed.advance({ minutes: 14 });
  expect((await readBothWays(bed)).funnel.map(({ running }) => running)).toEqual([0, 1, 1, 3]);
  bed.advance({ minutes: 2 });
  await rollUp(bed);
  const overview = await read(bed);
  expect(lossesOf(overview)).toEqual({
    "identity mismatch": 1,
    "identity unknownUsername": 1,
    "identity missingFact": 1,
    "questions noQuestions": 1,
    "questions wrongAnswers": 1,
    "send noAddress": 1,
    "send left": 1,
    "send startedOver": 1,
    "reset wrongCode": 1,
    "reset passwordRefused": 1,
    "reset undelivered": 1,
  });
  expect(overview.funnel.map(({ reached }) => reached)).toEqual([12, 9, 7, 4]);
  expect(overview).toMatchObject({ started: 9, resets: 1, stuck: 3, finishedShare: 1 / 9 });
});

test("a reset shows at once, also if its recovery was running at the last roll-up, in another hour", async () => {
  await using bed = await openTestBed();
  bed.advance({ minutes: 58 });
  const visitor = await visitorAt(bed, "reset");
  bed.advance({ minutes: 3 });
  await rollUp(bed);
  expect((await read(bed)).funnel[3]).toMatchObject({ running: 1, passed: 0 });
  await visitor.reset();
  const overview = await read(bed, "day");
  expect(overview.funnel[3]).toMatchObject({ reached: 1, running: 0, passed: 1 });
  expect(overview.overTime.slice(-2).map(({ resets }) => resets)).toEqual([1, 0]);
  bed.advance({ minutes: 1 });
  expect(await readBothWays(bed)).toMatchObject({ started: 1, resets: 1, medianSeconds: 180 });
});

test("the median is the middle reset's time", async () => {
  await using bed = await openTestBed();
  for (const seconds of [500, 20, 92]) {
    const visitor = await visitorAt(bed, "reset");
    bed.advance({ seconds });
    await visitor.reset();
  }
  expect((await readBothWays(bed)).medianSeconds).toBe(90);
});

test.each([1, 3 * day])(
  "help from staff is told from the other ways in, first counted %i minutes later",
  async (minutes) => {
    await using bed = await openTestBed({
      config: { questions: { whenMissing: "skip" }, helpDesk: { waitHours: 1 } },
    });
    const waiter = await visitorAt(bed, "questions");
    await startWait(waiter);
    const pass = await passAfter(bed, waiter.customer.id, { minutes: 61 });
    await waiter.identify();
    await waiter.present(pass);
    await finish(waiter);
    const caller = await visitorAt(bed, "questions");
    await caller.present((await givePass(deskOf(bed), caller.customer.username)).pass);
    await finish(caller);
    const paused = await visitorAt(bed, "send");
    await unpause(deskOf(bed), paused.customer.username);
    await finish(paused);
    await finish(await (await lacking(bed, { questions: [] })).walkTo("questions"));
    await visitorAt(bed, "done");

    await bed.background.finish();
    bed.advance({ minutes });
    await cleanUp(bed);
    const overview = await readBothWays(bed);
    expect(overview.ways).toEqual({ answers: 1, skip: 1, wait: 1, pass: 1, unpause: 1 });
    expect(overview.withoutStaffShare).toBe(3 / 5);
    expect(lossesOf(overview)).toEqual({ "questions askedForPass": 1 });
  },
);

test("a decoy is a mismatch, not a recovery", async () => {
  await using bed = await openTestBed({ config: { identity: { onMismatch: "decoy" } } });
  const visitor = await visitorAt(bed, "identity");
  await visitor.identify({ lastName: "Other" });
  await visitor.answer();
  const overview = await readBothWays(bed);
  expect([overview.started, lossesOf(overview)]).toEqual([0, { "identity mismatch": 1 }]);
});

test("a late bounce is counted, and figures outlast the messages and an erasure, but not their own retention", async () => {
  await using bed = await openTestBed();
  const [one, other] = [await visitorAt(bed, "reset"), await visitorAt(bed, "reset")];
  for (const { customer } of [one, other]) await deliverQueued(bed, customer.id, "code");
  await one.identify({ username: "nobody" });
  bed.advance({ minutes: day });
  await rollUp(bed);
  const [{ id }] = await bed.db.$client`select id from regain.messages limit 1`;
  await markUndelivered(bed, { id, provider: "test", failure: "bounced" });
  bed.advance({ minutes: 1 });
  await rollUp(bed);

  await erase(deskOf(bed), one.customer);
  for (const minutes of [1, 10 * day]) {
    bed.advance({ minutes });
    await cleanUp(bed);
    const overview = await readBothWays(bed);
    expect(overview).toMatchObject({ started: 2, completeFrom: null });
    expect(lossesOf(overview)).toHaveProperty("identity unknownUsername", 1);
    expect(overview.deliveries).toEqual([
      {
        provider: "test",
        channel: "email",
        sent: 1,
        failed: 1,
        retrying: 0,
        failures: [{ reason: "bounced", count: 1 }],
      },
    ]);
  }
  expect((await read(bed, "week")).started).toBe(0);
  bed.advance({ minutes: 33 * day });
  await cleanUp(bed);
  expect(await bed.db.$count(rollUps)).toBe(0);
});

test("history from before the first count is filled in by batches, by several instances at once", async () => {
  await using bed = await openTestBed();
  await using second = await openTestBed({ databaseUrl: bed.databaseUrl });
  for (let days = 0; days < 4; days++) {
    await visitorAt(bed, "done");
    for (const instance of [bed, second]) instance.advance({ minutes: 5 * day });
  }
  await cleanUp(bed);
  for (let batch = 0; batch < 2; batch++) await rollUpBatch(bed, bed.now());
  expect(await read(bed)).toMatchObject({ resets: 1, countedFrom: expect.any(Date) });

  await Promise.all([bed, second, bed, second].map(rollUp));
  expect(await read(bed)).toMatchObject({ resets: 4, countedFrom: null, completeFrom: expect.any(Date) });
  expect(await read(bed, "week")).toMatchObject({ resets: 1, completeFrom: null });
  // The past is now read from the roll-ups alone.
  await bed.db.delete(auditEvents);
  expect((await read(bed)).resets).toBe(4);
});

test("an instance waits for another's batch", async () => {
  await using bed = await openTestBed();
  await rollUp(bed);
  let batch: Promise<boolean>;
  await bed.db.transaction(async (tx) => {
    await tx.select().from(rollUpState).for("update");
    bed.advance({ minutes: 5 });
    batch = rollUpBatch(bed, bed.now());
    await expect.poll(() => countBlocked(bed)).toBe(1);
    await tx.update(rollUpState).set({ countedUntil: bed.now() });
  });
  expect(await batch).toBe(false);
});

test("overviews and scrapes that hang take no connection from customers, and a scrape still answers", async () => {
  await using bed = await openTestBed();
  await using other = await openTestBed({ databaseUrl: bed.databaseUrl });
  const customer = await addCustomer(bed);
  let pages: Promise<unknown>;
  await other.db.$client.begin(async (sql) => {
    await sql`lock regain.roll_up_state`;
    pages = Promise.all(
      Array.from({ length: 15 }, () => readOverview(bed, "month", new AbortController().signal)),
    );
    const scrapes = Promise.all(Array.from({ length: 15 }, () => bed.metrics.render()));
    await expect.poll(() => countBlocked(other)).toBeGreaterThanOrEqual(3);
    await visitorAt(bed, "done", customer);
    expect(await countBlocked(other)).toBeLessThanOrEqual(3);
    for (const scrape of await scrapes) expect(scrape).toContain("regain_database_up 0");
  });
  await pages;
  expect(await bed.metrics.render()).toContain("regain_database_up 1");
});
