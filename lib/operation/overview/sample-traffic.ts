import { randomUUID } from "node:crypto";
import { like, max, sql } from "drizzle-orm";
import { auditEvents, messages } from "@/db/schema";
import type { BaseServices } from "@/lib/base/services";
import { samplePrefix } from "@/lib/records/overview/count-audit";
import { reopenPast, rollUp } from "@/lib/records/overview/roll-up";
import { addMinutes, addSeconds } from "@/lib/rules/time";

type Rows = { audit: (typeof auditEvents.$inferInsert)[]; messages: (typeof messages.$inferInsert)[] };

const toCode = "identity ok,questions ok,send ok";

/** Ways that a visit can go, each as many times as it happens in a hundred. */
const stories = Object.entries({
  [`${toCode},reset ok`]: 46,
  [`${toCode},reset code.wrong,reset ok`]: 8,
  "identity ok,questions answers.wrong,questions ok,send ok,reset ok": 8,
  "identity ok,pass ok,send ok,reset ok": 6,
  "identity identity.mismatch": 8,
  "identity identity.mismatch,unknown": 5,
  "identity identity.mismatch,stuck fact.missing": 1,
  "identity ok,stuck questions.none": 5,
  "identity ok,questions answers.wrong,questions answers.wrong": 4,
  "identity ok": 2,
  "identity ok,stuck address.none,questions ok": 1,
  "identity ok,questions ok": 1,
  [`${toCode},bounce`]: 2,
  [`${toCode},reset code.wrong`]: 1,
  [`${toCode},reset code.expired`]: 1,
  [toCode]: 1,
}).flatMap(([story, times]) => Array<string[]>(times).fill(story.split(",")));

/**
 * Fills the last 30 days, or the time since the last fill, with made-up visits. Answers how many. It adds
 * audit and message rows only: no customer, and nothing that is sent.
 */
export async function addSampleTraffic(base: BaseServices): Promise<number> {
  if (base.mode !== "demo") throw new Error("Sample traffic is for the demo only");
  const visits = await base.reportDb.transaction(async (tx) => {
    // Two clicks at once would both find the month empty.
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext(${samplePrefix}))`);
    const [latest] = await tx
      .select({ at: max(auditEvents.at) })
      .from(auditEvents)
      .where(like(auditEvents.accountId, `${samplePrefix}%`));
    const monthAgo = addMinutes(base.now(), -30 * 24 * 60);
    const from = latest?.at && latest.at > monthAgo ? latest.at : monthAgo;

    const rows: Rows = { audit: [], messages: [] };
    const starts = listStarts(from, addMinutes(base.now(), -20));
    for (const start of starts) addVisit(rows, start);
    for (const batch of inBatches(rows.audit)) await tx.insert(auditEvents).values(batch);
    for (const batch of inBatches(rows.messages)) await tx.insert(messages).values(batch);
    return starts.length;
  });
  if (visits > 0) await reopenPast(base);
  await rollUp(base);
  return visits;
}

/** Busier by day than by night, and on weekdays. */
function listStarts(from: Date, to: Date): Date[] {
  const starts: Date[] = [];
  for (let at = addMinutes(from, 20); at < to; ) {
    starts.push(at);
    const daylight = 1.5 - Math.cos(((at.getUTCHours() - 2) / 12) * Math.PI);
    const perHour = 4 * daylight * (at.getUTCDay() % 6 === 0 ? 0.6 : 1);
    at = addMinutes(at, (60 / perHour) * (0.2 + 1.6 * Math.random()));
  }
  return starts;
}

function addVisit(rows: Rows, start: Date): void {
  const story = stories[Math.floor(Math.random() * stories.length)] ?? [];
  const id = randomUUID();
  const accountId = `${samplePrefix}${id.slice(0, 8)}`;
  const recoveryId = story[0] === "identity ok" ? id : null;
  let at = start;
  for (const row of story) {
    const [event, outcome] = row.split(" ");
    if (!outcome) continue;
    if (event !== "identity" && event !== "stuck") at = addSeconds(at, 10 + 130 * Math.random() ** 2);
    rows.audit.push({
      at,
      event: `recovery.${event}`,
      outcome,
      accountId: story.includes("unknown") ? null : accountId,
      recoveryId,
      // From a range that is reserved for examples.
      address: "192.0.2.1",
    });
    if (event !== "send") continue;
    const hasBounced = story.includes("bounce");
    const channel = Math.random() < (hasBounced ? 0.5 : 0.75) ? "email" : "sms";
    rows.messages.push({
      id,
      accountId,
      recoveryId,
      channel,
      kind: "code",
      provider: "sample",
      status: hasBounced ? "failed" : "sent",
      failure: hasBounced ? { email: "bounced", sms: "undelivered" }[channel] : null,
      queuedAt: at,
      expiresAt: addMinutes(at, 10),
    });
  }
}

function* inBatches<Row>(rows: Row[]): Generator<Row[]> {
  for (let first = 0; first < rows.length; first += 500) yield rows.slice(first, first + 500);
}
