import { idleMinutes, lifetimeMinutes } from "@/lib/rules/lifetime";
import type { LossReason } from "@/lib/rules/overview";
import { addAt, type Fragment, iso, minute, type Reporter, type Series } from "./counts";
import { endingOf, type Journey } from "./journey";

/** All of a recovery's audit rows fall within this. The margin is for a password that a directory confirms late. */
export const journeyLength = (lifetimeMinutes + 15) * minute;

/** How the account ids of the demo's made-up traffic begin. */
export const samplePrefix = "sample-traffic:";

/** The hours from `from` to `to`, as the audit log stood at `asOf`. A recovery belongs to the hour of its start. */
export async function countAudit(
  reporter: Reporter,
  from: number,
  to: number,
  asOf: number,
): Promise<Series> {
  const series: Series = new Map();
  const views = [{ asOf, weight: 1 }];
  const rows = reporter.sql`at >= ${iso(from)} and at < ${iso(Math.min(asOf, to + journeyLength))}`;
  await countJourneys(reporter, series, rows, views);
  await countRefusedStarts(reporter, series, from, Math.min(to, asOf));
  return new Map([...series].filter(([hour]) => hour < to));
}

/**
 * What to add to counts that were made at `since` to bring them up to date. A recovery that has moved since
 * is taken out as it stood then, and put in as it stands now.
 */
export async function countAuditChanges(reporter: Reporter, since: number, now: number): Promise<Series> {
  const series: Series = new Map();
  const views = [
    { asOf: since, weight: -1 },
    { asOf: now + 1, weight: 1 },
  ];
  // The account is named as well as the recovery, because only the account has an index.
  const rows = reporter.sql`at >= ${iso(since - journeyLength)} and (account_id, recovery_id) in (
    select account_id, recovery_id from regain.audit_events where at >= ${iso(since)} and recovery_id is not null)`;
  await Promise.all([
    countJourneys(reporter, series, rows, views),
    countRefusedStarts(reporter, series, since, now + 1),
  ]);
  return series;
}

type Group = Journey & { hour: number; seconds: number | null; isSample: boolean; count: number };

/** Postgres groups the recoveries that went alike, so a busy hour sends few more rows than a quiet one. */
async function countJourneys(
  { sql, signal }: Reporter,
  series: Series,
  rows: Fragment,
  views: { asOf: number; weight: number }[],
): Promise<void> {
  const values = views.map(
    ({ asOf, weight }, position) =>
      sql`${position > 0 ? sql`,` : sql``} (${iso(asOf)}::timestamptz, ${weight}::int)`,
  );
  const groups = await sql<Group[]>`
    with journeys as (
      select recovery_id, as_of, weight, min(account_id) as account_id, max(at) as active_at,
        string_agg(substr(event, 10) || ' ' || outcome, ',' order by at, id) as path,
        min(at) filter (where event = 'recovery.identity' and outcome = 'ok') as started_at,
        min(at) filter (where event = 'recovery.pass' and outcome = 'ok') as pass_at,
        min(at) filter (where event = 'recovery.send' and outcome = 'ok') as sent_at,
        min(at) filter (where event = 'recovery.reset' and outcome = 'ok') as reset_at
      from regain.audit_events join (values ${values}) views (as_of, weight) on at < as_of
      where ${rows} and recovery_id is not null and outcome not in ('step.skipped', 'step.repeated', 'form.stale')
      group by 1, 2, 3
    )
    select floor(extract(epoch from started_at) / 3600)::float8 * 3600000 as hour, path,
      round(extract(epoch from reset_at - started_at))::int as seconds,
      least(active_at + make_interval(mins => ${idleMinutes}), started_at + make_interval(mins => ${lifetimeMinutes}))
        < as_of as "hasLapsed",
      -- Once the recovery's own row is gone, a pass that was sent in the day before is taken to be the one used.
      pass_at is not null and coalesce(
        (select passed_by = 'wait' from regain.recoveries where id = recovery_id),
        exists (select from regain.audit_events sent where sent.account_id = journeys.account_id
          and event = 'recovery.passGrant' and outcome = 'ok' and at between pass_at - interval '24 hours' and pass_at)
      ) as "hasWaited",
      reset_at is not null and exists (
        select from regain.audit_events staff where actor is not null and event = 'staff.unpause' and outcome = 'ok'
          and at between reset_at - interval '24 hours' and reset_at and staff.account_id = journeys.account_id
      ) as "wasUnpaused",
      sent_at is not null and reset_at is null and coalesce((
        select status <> 'sent' and (provider is not null or failure is not null and failure <> 'recovery_over')
        from regain.messages where messages.recovery_id = journeys.recovery_id and kind = 'code'
        order by queued_at desc limit 1
      ), false) as "isUndelivered",
      starts_with(account_id, ${samplePrefix}) as "isSample", sum(weight)::int as count
    from journeys where started_at is not null
    group by 1, 2, 3, 4, 5, 6, 7, 8`.signal(signal);

  for (const group of groups) {
    const { hour, seconds, isSample, count } = group;
    addAt(series, hour, {
      [endingOf(group).join("|")]: count,
      ...(seconds !== null && { [`seconds|${roundDuration(seconds)}`]: count }),
      ...(isSample && { sample: count }),
    });
  }
}

/** Medians cannot be added up, so durations are counted in bands that widen as they get longer. */
function roundDuration(seconds: number): number {
  const width = seconds < 30 ? 1 : seconds < 120 ? 5 : seconds < 600 ? 15 : 60;
  return Math.round(seconds / width) * width;
}

async function countRefusedStarts(
  { sql, signal }: Reporter,
  series: Series,
  from: number,
  to: number,
): Promise<void> {
  const groups = await sql<{ hour: number; outcome: string; isKnown: boolean; count: number }[]>`
    select floor(extract(epoch from at) / 3600)::float8 * 3600000 as hour, outcome,
      account_id is not null as "isKnown", count(*)::int
    from regain.audit_events
    where at >= ${iso(from)} and at < ${iso(to)}
      and (event = 'recovery.identity' and outcome <> 'ok' or event = 'recovery.stuck' and outcome = 'fact.missing')
    group by 1, 2, 3`.signal(signal);

  for (const { hour, outcome, isKnown, count } of groups) {
    const reasons: Record<string, LossReason> = {
      "fact.missing": "missingFact",
      "identity.mismatch": isKnown ? "mismatch" : "unknownUsername",
      "limit.reached": "paused",
    };
    addAt(series, hour, { [`lost|identity|${reasons[outcome] ?? "formError"}`]: count });
    // The same try has a mismatch's row too.
    if (outcome === "fact.missing") addAt(series, hour, { "lost|identity|mismatch": -count });
  }
}
