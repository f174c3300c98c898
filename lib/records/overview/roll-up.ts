// Adds up the audit log and the messages, away from customers' requests. Hours are always counted afresh and
// never incremented, so a run that fails or is repeated does no harm.

import type { BaseServices } from "@/lib/base/services";
import { countAudit, journeyLength } from "./count-audit";
import { countMessages } from "./count-messages";
import { type Fragment, iso, minute, type Reporter, spans, startOf } from "./counts";
import { type State, stateColumns } from "./state";
import { storeAuditHours, storeMessageHours } from "./store";

/** The longest period, and a margin. Roll-ups are made this far back, and kept this long. */
export const rollUpDays = 32;

/** A row is stamped before it commits, so the latest seconds are left for the next run. */
const commitMargin = minute / 4;
/** Counts this fresh are left alone, so that more instances do not mean more counting. */
const freshFor = minute / 2;
const batchLength = 6 * spans.hour;
const batchDeadline = 5 * minute;

/** Brings the roll-ups up to date, then fills in the past. Any number of instances may run it at once. */
export async function rollUp(base: BaseServices): Promise<void> {
  // The goal stays put, or batches that are slow would chase the clock for ever.
  const goal = base.now();
  while (!base.shutdown.signal.aborted && (await rollUpBatch(base, goal)));
}

/** One transaction. False if there was nothing to do. */
export function rollUpBatch(base: BaseServices, goal: Date): Promise<boolean> {
  const signal = AbortSignal.any([base.shutdown.signal, AbortSignal.timeout(batchDeadline)]);
  return base.reportDb.$client
    .begin(async (sql) => {
      const reporter = { sql, signal };
      const state = await lockState(reporter);
      const { countedFrom, countedUntil } = state;
      const now = goal.getTime() - commitMargin;
      const wasClockSetBack = (countedUntil ?? 0) > base.now().getTime() + minute;
      const horizon = startOf("day", now) - (rollUpDays - 1) * spans.day;

      if (countedFrom === null || countedUntil === null) await begin(base, reporter, now);
      else if (now - countedUntil >= freshFor || wasClockSetBack)
        await countOnward(reporter, countedUntil, now);
      else if (countedFrom > horizon) await countBackward(reporter, countedFrom, countedUntil, horizon);
      else return false;
      return true;
    })
    .signal(signal);
}

async function lockState(reporter: Reporter): Promise<State> {
  const { sql, signal } = reporter;
  // An instance that freezes must not keep the lock from the others. Compiling would cost more than it saves.
  await sql`select set_config('idle_in_transaction_session_timeout', '60s', true), set_config('jit', 'off', true)`.signal(
    signal,
  );
  await sql`insert into regain.roll_up_state (id) values (1) on conflict do nothing`.signal(signal);
  const [state] = await sql<[State]>`
    select ${stateColumns(reporter)} from regain.roll_up_state for update`.signal(signal);
  return state;
}

async function begin(
  { config: { retention } }: BaseServices,
  reporter: Reporter,
  now: number,
): Promise<void> {
  const keptFrom = iso(now - Math.min(retention.messageDays, retention.anonymousAuditDays) * spans.day);
  await reporter.sql`
    update regain.roll_up_state set counted_from = ${iso(startOf("hour", now - journeyLength))},
      complete_from = (select ${keptFrom}::timestamptz from regain.audit_events where at < ${keptFrom} limit 1)
  `.signal(reporter.signal);
  await countOnward(reporter, now, now);
}

async function countOnward(reporter: Reporter, countedUntil: number, now: number): Promise<void> {
  const next = await findTime(
    reporter,
    reporter.sql`select min(at) from regain.audit_events where at >= ${iso(countedUntil)}`,
  );
  // After a long stop this takes several batches. Time in which nothing happened takes none.
  const until = Math.min(now, (next ?? now) + batchLength);
  // Recoveries that were running at the last count may have ended since.
  const from = startOf(
    "hour",
    Math.max(Math.min(countedUntil, until) - journeyLength, until - rollUpDays * spans.day),
  );
  await storeAuditHours(reporter, await countAudit(reporter, from, until, until), from, until);

  // A bounce can change a message days later, so all that are still kept are counted again.
  const { series, outbox } = await countMessages(reporter, 0, until);
  await storeMessageHours(reporter, series);
  await reporter.sql`
    update regain.roll_up_state set counted_until = ${iso(until)}, outbox = ${JSON.stringify(outbox)}::text::jsonb
  `.signal(reporter.signal);
}

async function countBackward(reporter: Reporter, to: number, asOf: number, horizon: number): Promise<void> {
  const previous = await findTime(
    reporter,
    reporter.sql`select max(at) from regain.audit_events where at < ${iso(to)}`,
  );
  const from = Math.max(horizon, startOf("hour", previous ?? horizon) - batchLength);
  if (previous !== null)
    await storeAuditHours(reporter, await countAudit(reporter, from, to, asOf), from, to);
  await reporter.sql`update regain.roll_up_state set counted_from = ${iso(from)}`.signal(reporter.signal);
}

/** The time that a query selects, if any. */
async function findTime({ sql, signal }: Reporter, query: Fragment): Promise<number | null> {
  const [{ time }] = await sql<[{ time: number | null }]>`
    select floor(extract(epoch from (${query})) * 1000)::float8 as time`.signal(signal);
  return time;
}

/** Has the past counted again, after rows were added to it. */
export async function reopenPast({ reportDb, now }: BaseServices): Promise<void> {
  const until = now().getTime() - commitMargin - freshFor;
  await reportDb.$client`
    update regain.roll_up_state set counted_until = least(counted_until, ${iso(until)}),
      counted_from = ${iso(startOf("hour", until))}`;
}
