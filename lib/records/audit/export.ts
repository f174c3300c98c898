import type postgres from "postgres";
import type { BaseServices } from "@/lib/base/services";
import { csvLine } from "@/lib/rules/csv";

const auditColumns = [
  "at",
  "event",
  "outcome",
  "accountId",
  "recoveryId",
  "address",
  "actor",
  "systemUser",
  "ticket",
] as const;

export type AuditRow = Record<(typeof auditColumns)[number], string | null>;

/** From `since`, up to but not including `until`. */
export type Period = { since?: Date; until?: Date };

/** `actor` matches any part of a staff member's name. The others match exactly. */
export type AuditFilter = Period & Partial<Record<"event" | "outcome" | "actor" | "accountId", string>>;

/** Oldest first, in batches, all from one snapshot. The next batch is fetched when the reader asks for it. */
export function readAuditLog(
  { reportDb: { $client: sql } }: BaseServices,
  filter: AuditFilter,
  batchSize = 1000,
): AsyncIterable<AuditRow[]> {
  return sql<AuditRow[]>`
    select ${columns(sql)} from regain.audit_events events where ${matching(sql, filter)}
    order by events.at, id`.cursor(batchSize);
}

/** A page of rows, newest first. The next page is the one `before` this page's last id. */
export function searchAuditLog(
  { reportDb: { $client: sql } }: BaseServices,
  filter: AuditFilter,
  { size, before }: { size: number; before?: number },
): Promise<(AuditRow & { id: string })[]> {
  return sql<(AuditRow & { id: string })[]>`
    select id::text, ${columns(sql)} from regain.audit_events events
    where ${matching(sql, filter)} ${before ? sql`and events.id < ${before}` : sql``}
    order by events.id desc limit ${size}`;
}

type Fragment = postgres.PendingQuery<postgres.Row[]>;

function columns(sql: postgres.Sql): Fragment {
  return sql`to_char(at at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"') as at, event, outcome,
    account_id as "accountId", recovery_id as "recoveryId", address, actor, os_user as "systemUser", ticket`;
}

function matching(
  sql: postgres.Sql,
  { since, until, event, outcome, actor, accountId }: AuditFilter,
): Fragment {
  return sql`events.at >= ${since?.toISOString() ?? "-infinity"} and events.at < ${until?.toISOString() ?? "infinity"}
    ${event ? sql`and event = ${event}` : sql``}
    ${outcome ? sql`and outcome = ${outcome}` : sql``}
    ${accountId ? sql`and account_id = ${accountId}` : sql``}
    ${actor ? sql`and actor is not null and strpos(lower(actor), lower(${actor})) > 0` : sql``}`;
}

export async function* asCsv(batches: AsyncIterable<AuditRow[]>): AsyncIterable<string> {
  // Without the byte-order mark, Excel does not read the file as UTF-8.
  yield `\uFEFF${csvLine(auditColumns)}`;
  for await (const rows of batches) {
    yield rows.map((row) => csvLine(auditColumns.map((column) => row[column]))).join("");
  }
}
