import { expect, onTestFinished, test, vi } from "vitest";
import { startResend } from "@/e2e/stand-ins/resend";
import { startTwilio } from "@/e2e/stand-ins/twilio";
import { notifyEverywhere } from "@/lib/flows/notify";
import { abandonRecovery } from "@/lib/flows/recovery/start-over";
import { openTestBed, repeat, visitorAt, wrongCode } from "@/lib/testing";
import { openJobs } from "./jobs";
import { drain, openBedFor, queueCode, readMessages } from "./testing/outbox";

async function queueNotices(bed, count) {
  const { context, customer } = await visitorAt(bed, "identity");
  await repeat(count, () => notifyEverywhere(context, bed.db, customer, { kind: "password-changed" }));
}

const readJobs = (bed) => bed.db.$client`select * from regain_jobs.job`;

function stopPolling() {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  onTestFinished(() => void vi.useRealTimers());
}

/** expect.poll would move the fake clock, and with it the worker's polling. */
async function until(bed, isMet) {
  for (let tries = 0; tries < 500 && !(await isMet()); tries++) await bed.db.$client`select pg_sleep(0.02)`;
  expect(await isMet()).toBe(true);
}

test.each([
  ["has expired", (_, bed) => bed.advance({ minutes: 10 })],
  [
    "was abandoned",
    async (visitor) => abandonRecovery(visitor.context, visitor.token, (await visitor.recovery()).id),
  ],
  ["was used", (visitor) => visitor.reset()],
  ["has no tries left", (visitor) => repeat(5, () => visitor.reset({ code: wrongCode }))],
])("a code that %s is wiped and never sent", async (_, kill) => {
  await using resend = await startResend();
  await using bed = await openBedFor([resend]);
  const visitor = await visitorAt(bed, "reset");
  const code = await visitor.code();
  await kill(visitor, bed);
  expect((await drain(bed))[0]).toMatchObject({ kind: "code", status: "dropped", sealedBody: null });
  expect(JSON.stringify(resend.calls)).not.toContain(code);
});

test("a notice whose retries run out is wiped, and keeps its reason", async () => {
  await using resend = await startResend();
  await using bed = await openBedFor([resend]);
  resend.failAlways("application_error");
  await queueNotices(bed, 1);
  bed.outbox.startWorker();
  await expect.poll(() => resend.calls.length).toBeGreaterThan(0);
  bed.advance({ minutes: 23 * 60 });
  expect(await drain(bed)).toMatchObject([
    { status: "failed", failure: "application_error", sealedBody: null },
  ]);
});

test("a code goes ahead of older notices", async () => {
  await using resend = await startResend();
  await using bed = await openBedFor([resend], { perSecond: { resend: 1 } });
  await queueNotices(bed, 2);
  const code = await queueCode(bed);
  await drain(bed);
  expect(resend.accepted.map(({ text }) => text.includes(code))).toEqual([true, false, false]);
});

test("with no polling, codes get past a hanging provider, hanging notices and a hanging code", async () => {
  stopPolling();
  await using resend = await startResend();
  await using twilio = await startTwilio();
  await using bed = await openBedFor([resend, twilio], { timeoutSeconds: 60, perSecond: { resend: 100 } });
  await using _ = { [Symbol.asyncDispose]: () => Promise.all([resend.close(), twilio.close()]) };
  twilio.failAlways("hang");
  resend.failNext(...Array(9).fill("hang"));
  await queueNotices(bed, 20);
  await queueCode(bed);
  bed.outbox.startWorker();
  await until(bed, () => resend.calls.length === 9);

  const visitors = await repeat(20, () => visitorAt(bed, "send"));
  await Promise.all(visitors.map((visitor) => visitor.send()));
  await until(
    bed,
    () =>
      resend.accepted.filter(({ to }) => visitors.some(({ customer }) => customer.email === to)).length ===
      20,
  );
});

test("with no polling, a code that is queued in the middle of a claim is sent", async () => {
  stopPolling();
  await using bed = await openTestBed();
  const sql = bed.db.$client;
  await sql`create function dawdle() returns trigger language plpgsql as 'begin perform pg_sleep(1); return null; end'`;
  await sql`create trigger dawdle after update on regain_jobs.job_common execute function dawdle()`;
  const visitor = await visitorAt(bed, "send");
  bed.outbox.startWorker();
  await visitor.send();
  await until(bed, async () => (await readMessages(bed))[0].status === "sent");
});

test("a message that a dead instance had claimed is sent by another", async () => {
  await using bed = await openTestBed();
  await queueCode(bed);
  const dead = await openJobs(bed);
  expect(await dead.fetch("email-codes")).toMatchObject([
    { id: (await readMessages(bed))[0].id, data: null },
  ]);
  await dead.stop();
  expect(await drain(bed)).toMatchObject([{ status: "sent" }]);
  await expect.poll(() => readJobs(bed)).toHaveLength(0);
});

test("a slow send keeps its job, so no other instance repeats it", async () => {
  await using twilio = await startTwilio();
  await using bed = await openBedFor([twilio], { timeoutSeconds: 15 });
  await using other = await openBedFor([twilio], {}, bed.databaseUrl);
  twilio.failNext("hang");
  await queueCode(bed, "sms");
  bed.outbox.startWorker();
  await expect.poll(() => twilio.calls).toHaveLength(1);
  other.outbox.startWorker();
  await expect.poll(() => twilio.calls, { timeout: 25_000 }).toHaveLength(2);
  expect(await drain(other)).toMatchObject([{ status: "sent", attempts: 2 }]);
});

test("a result that cannot be written at first is written later, and the text is not sent twice", async () => {
  await using twilio = await startTwilio();
  await using bed = await openBedFor([twilio]);
  const sql = bed.db.$client;
  await sql`alter table regain.messages add constraint outage check (status = 'queued')`;
  await queueCode(bed, "sms");
  bed.outbox.startWorker();
  await expect.poll(() => twilio.accepted).toHaveLength(1);
  const [{ heartbeat_on }] = await readJobs(bed);
  await expect.poll(async () => (await readJobs(bed))[0].heartbeat_on).not.toEqual(heartbeat_on);
  await sql`alter table regain.messages drop constraint outage`;
  expect(await drain(bed)).toMatchObject([{ status: "sent" }]);
  expect(twilio.accepted).toHaveLength(1);
});
