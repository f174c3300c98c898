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

/**
 * The rows that exist at the start, oldest first. Each batch is a query of its own, so a slow reader holds
 * no connection.
 */
export async function* readAuditLog(
  { reportDb: { $client: sql } }: BaseServices,
  filter: AuditFilter,
  batchSize = 1000,
): AsyncIterable<AuditRow[]> {
  const [newest] = await sql`select max(id)::text as id from regain.audit_events`;
  let after = { exactTime: "-infinity", id: "0" };
  for (;;) {
    const rows = await sql<(AuditRow & typeof after)[]>`
      select id::text, at::text as "exactTime", ${columns(sql)} from regain.audit_events events
      where ${matching(sql, filter)} and events.id <= ${newest?.id}::bigint
        and events.at >= ${after.exactTime}::text::timestamptz
        and (events.at > ${after.exactTime}::text::timestamptz or events.id > ${after.id}::bigint)
      order by events.at, events.id limit ${batchSize}`;
    if (rows.length > 0) yield rows.map(({ id, exactTime, ...row }) => row);
    const last = rows[batchSize - 1];
    if (!last) return;
    after = last;
  }
}

/** A search for something rare reads the whole log, on one of only three connections. */
const searchSeconds = 20;

/** A page of rows, newest first. The next page is the one `before` this page's last id. */
export function searchAuditLog(
  { reportDb: { $client: sql } }: BaseServices,
  filter: AuditFilter,
  { size, before }: { size: number; before?: number },
): Promise<(AuditRow & { id: string })[]> {
  return sql<(AuditRow & { id: string })[]>`
    select id::text, ${columns(sql)} from regain.audit_events events
    where ${matching(sql, filter)} ${before ? sql`and events.id < ${before}` : sql``}
    order by events.id desc limit ${size}`.signal(AbortSignal.timeout(searchSeconds * 1000));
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
