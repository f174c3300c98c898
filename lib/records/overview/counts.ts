import type postgres from "postgres";
import type { Span } from "@/lib/rules/overview";

/** Where a report's statements go, and what cancels them. The report pool has no deadline of its own. */
export type Reporter = { sql: postgres.Sql | postgres.TransactionSql; signal: AbortSignal };

/** Numbers by name. A name is its parts joined by "|". Names are stored, so never reuse one for something else. */
export type Counts = Record<string, number>;

/** Counts by the start of their hour or day. Times in this folder are milliseconds since 1970. */
export type Series = Map<number, Counts>;

export const minute = 60_000;
export const spans: Record<Span, number> = { hour: 60 * minute, day: 24 * 60 * minute };

export function startOf(span: Span, time: number): number {
  return time - (time % spans[span]);
}

export function iso(time: number): string {
  return new Date(time).toISOString();
}

export function addTo(total: Counts, counts: Counts): Counts {
  for (const name in counts) total[name] = (total[name] ?? 0) + (counts[name] ?? 0);
  return total;
}

export function addAt(series: Series, time: number, counts: Counts): void {
  series.set(time, addTo(series.get(time) ?? {}, counts));
}

/** Part of a statement. */
export type Fragment = postgres.PendingQuery<postgres.Row[]>;
