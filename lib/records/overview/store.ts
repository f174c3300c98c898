import { type Span, sum } from "@/lib/rules/overview";
import { addAt, type Counts, iso, type Reporter, type Series, spans, startOf } from "./counts";

type Source = "audit" | "messages";

/** Every hour from `from` to `to` is replaced, also by nothing. */
export async function storeAuditHours(
  reporter: Reporter,
  hours: Series,
  from: number,
  to: number,
): Promise<void> {
  const all: Series = new Map();
  for (let hour = from; hour < to; hour += spans.hour) all.set(hour, hours.get(hour) ?? {});
  await storeHours(reporter, "audit", all, () => true);
}

/** An hour whose messages have begun to be deleted keeps the counts that it has. */
export function storeMessageHours(reporter: Reporter, hours: Series): Promise<void> {
  const totalOf = (counts: Counts): number => sum(Object.values(counts));
  return storeHours(reporter, "messages", hours, (counts, stored) => totalOf(counts) >= totalOf(stored));
}

/** Also adds up the days of those hours, so that a month is read from 30 rows and not 720. */
async function storeHours(
  reporter: Reporter,
  source: Source,
  hours: Series,
  replaces: (counts: Counts, stored: Counts) => boolean,
): Promise<void> {
  if (hours.size === 0) return;
  const times = [...hours.keys()].toSorted((one, other) => one - other);
  const [first = 0, last = 0] = [times[0], times.at(-1)];
  const rows = await reporter.sql<{ hour: number; counts: Counts }[]>`
    select extract(epoch from starts_at)::float8 * 1000 as hour, counts from regain.roll_ups
    where span = 'hour' and source = ${source}
      and starts_at >= ${iso(startOf("day", first))} and starts_at < ${iso(startOf("day", last) + spans.day)}
  `.signal(reporter.signal);

  const merged: Series = new Map(rows.map(({ hour, counts }) => [hour, counts]));
  for (const [hour, counts] of hours) if (replaces(counts, merged.get(hour) ?? {})) merged.set(hour, counts);
  const days: Series = new Map();
  for (const [hour, counts] of merged) addAt(days, startOf("day", hour), counts);
  await upsert(reporter, source, "hour", merged);
  await upsert(reporter, source, "day", days);
}

async function upsert({ sql, signal }: Reporter, source: Source, span: Span, series: Series): Promise<void> {
  const given = JSON.stringify(Object.fromEntries([...series].map(([time, counts]) => [iso(time), counts])));
  await sql`
    insert into regain.roll_ups (span, starts_at, source, counts)
    select ${span}, key::timestamptz, ${source}, value from jsonb_each(${given}::text::jsonb)
    on conflict (span, starts_at, source) do update set counts = excluded.counts
      where roll_ups.counts <> excluded.counts`.signal(signal);
}
