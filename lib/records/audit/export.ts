import type { BaseServices } from "@/lib/base/services";

export const auditColumns = [
  "at",
  "event",
  "outcome",
  "accountId",
  "recoveryId",
  "address",
  "actor",
  "systemUser",
] as const;

export type AuditRow = Record<(typeof auditColumns)[number], string | null>;

/** From `since`, up to but not including `until`. */
export type Period = { since?: Date; until?: Date };

/** Oldest first, in batches, all from one snapshot. The next batch is fetched when the reader asks for it. */
export function readAuditLog(
  { db }: BaseServices,
  { since, until }: Period,
  batchSize = 1000,
): AsyncIterable<AuditRow[]> {
  return db.$client<AuditRow[]>`
    select to_char(at at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"') as at, event, outcome,
      account_id as "accountId", recovery_id as "recoveryId", address, actor, os_user as "systemUser"
    from regain.audit_events events
    where at >= ${since?.toISOString() ?? "-infinity"} and at < ${until?.toISOString() ?? "infinity"}
    order by events.at, id`.cursor(batchSize);
}
