import { and, lte, type SQL, sql } from "drizzle-orm";
import type { PgTable } from "drizzle-orm/pg-core";
import {
  auditEvents,
  codes,
  counters,
  inbox,
  isAnonymous,
  messages,
  passes,
  passRequests,
  passwordChanges,
  pauseLinks,
  recoveries,
  rollUps,
  sessions,
  staffSessions,
  usedLinks,
} from "@/db/schema";
import type { BaseServices } from "@/lib/base/services";
import { rememberLinkMinutes } from "@/lib/flows/account/site-token";
import { rollUpDays } from "@/lib/records/overview/roll-up";
import { lifetimeMinutes } from "@/lib/rules/lifetime";
import { addMinutes } from "@/lib/rules/time";

type Expired = [table: PgTable, condition: SQL | undefined];

/** The wait for a pass is counted from its warning, so that message must last as long as the request. */
const isOfNoPassRequest = sql`not exists (select from ${passRequests} request where request.id = pass_request_id)`;

/** Deletes what has outlived its retention, and says how many rows of each kind that was. */
export async function cleanUp(
  base: BaseServices,
  { batchSize = 1000, signal }: { batchSize?: number; signal?: AbortSignal } = {},
): Promise<Record<string, number>> {
  const deleted: Record<string, number> = {};
  for (const [kind, [table, condition]] of Object.entries(findExpired(base))) {
    for (let count = batchSize; count === batchSize && !signal?.aborted; ) {
      // Skipping locked rows lets instances share the work.
      ({ count } = await base.db.execute(sql`
        delete from ${table} where ctid = any(array(
          select ctid from ${table} where ${condition} limit ${batchSize} for update skip locked))`));
      if (count > 0) deleted[kind] = (deleted[kind] ?? 0) + count;
    }
  }
  return deleted;
}

function findExpired({ config: { retention }, now: clock }: BaseServices): Record<string, Expired> {
  const now = clock();
  const daysAgo = (days: number): Date => addMinutes(now, -days * 24 * 60);
  return {
    counters: [counters, lte(counters.resetsAt, now)],
    passes: [passes, lte(passes.expiresAt, now)],
    passRequests: [passRequests, lte(passRequests.expiresAt, now)],
    pauseLinks: [pauseLinks, lte(pauseLinks.expiresAt, now)],
    links: [usedLinks, lte(usedLinks.expiresAt, now)],
    passwordChanges: [passwordChanges, lte(passwordChanges.changedAt, addMinutes(now, -rememberLinkMinutes))],
    sessions: [sessions, lte(sessions.expiresAt, now)],
    staffSessions: [staffSessions, lte(staffSessions.expiresAt, now)],
    // An expired code is kept while its recovery may live, so that it is called expired and not wrong.
    codes: [codes, lte(codes.expiresAt, addMinutes(now, -lifetimeMinutes))],
    recoveries: [recoveries, lte(recoveries.expiresAt, daysAgo(retention.recoveryDays))],
    messages: [messages, and(lte(messages.expiresAt, daysAgo(retention.messageDays)), isOfNoPassRequest)],
    inbox: [inbox, lte(inbox.receivedAt, daysAgo(retention.messageDays))],
    rollUps: [rollUps, lte(rollUps.startsAt, daysAgo(rollUpDays))],
    anonymousAudit: [
      auditEvents,
      and(isAnonymous, lte(auditEvents.at, daysAgo(retention.anonymousAuditDays))),
    ],
    audit: [auditEvents, lte(auditEvents.at, daysAgo(retention.auditDays))],
  };
}
