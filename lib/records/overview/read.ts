import type { BaseServices } from "@/lib/base/services";
import { type Overview, type Period, periods } from "@/lib/rules/overview";
import { countAuditChanges } from "./count-audit";
import { countMessages } from "./count-messages";
import { addAt, type Counts, iso, type Reporter, type Series, spans, startOf } from "./counts";
import { type State, stateColumns } from "./state";
import { summarise } from "./summarise";

type Stored = State &
  Pick<Overview, "customers" | "enrolled"> & {
    rollUps: [time: number, counts: Counts][] | null;
    hasNewAttempts: boolean;
    hasNewMessages: boolean;
  };

/** The roll-ups, plus whatever has happened since they were made. */
export async function readOverview(
  { reportDb, now: clock }: Pick<BaseServices, "reportDb" | "now">,
  period: Period,
  signal: AbortSignal = AbortSignal.timeout(15_000),
): Promise<Overview> {
  const reporter = { sql: reportDb.$client, signal };
  const { span, length } = periods[period];
  const now = clock().getTime();
  const since = startOf(span, now) - (length - 1) * spans[span];
  const stored = await readStored(reporter, period, since);

  const series: Series = new Map(
    Array.from({ length }, (_, position) => [since + position * spans[span], {}]),
  );
  const countedUntil = Math.max(stored.countedUntil ?? since, since);
  const [attempts, messages] = await Promise.all([
    stored.hasNewAttempts ? countAuditChanges(reporter, countedUntil, now) : [],
    stored.hasNewMessages ? countMessages(reporter, countedUntil, now + 1) : undefined,
  ]);
  for (const [time, counts] of [...(stored.rollUps ?? []), ...attempts, ...(messages?.series ?? [])]) {
    if (series.has(startOf(span, time))) addAt(series, startOf(span, time), counts);
  }

  const ifInPeriod = (time: number | null): Date | null => (time && time > since ? new Date(time) : null);
  return {
    period,
    since: new Date(since),
    until: new Date(now),
    customers: stored.customers,
    enrolled: stored.enrolled,
    ...summarise(series),
    countedFrom: ifInPeriod(stored.countedFrom),
    completeFrom: ifInPeriod(stored.completeFrom),
  };
}

/** One statement, so that the roll-ups and the time that they reach come from one snapshot. */
async function readStored(reporter: Reporter, period: Period, since: number): Promise<Stored> {
  const [stored] = await reporter.sql<[Stored]>`
    select ${stateColumns(reporter)}, customers, enrolled,
      (select json_agg(json_build_array(extract(epoch from starts_at) * 1000, counts)) from regain.roll_ups
        where span = ${periods[period].span} and starts_at >= ${iso(since)} and counted_until is not null
      ) as "rollUps",
      coalesce((select max(at) from regain.audit_events) >= counted_until, true) as "hasNewAttempts",
      coalesce((select max(queued_at) from regain.messages) >= counted_until, true) as "hasNewMessages"
    from (values (1)) one (id)
      left join regain.roll_up_state using (id) left join regain.customer_counts using (id)
  `.signal(reporter.signal);
  return stored;
}
