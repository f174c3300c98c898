import { and, eq, getTableColumns, gt, inArray, type SQL, sql } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { messages, passRequests, recoveries } from "@/db/schema";
import { type Write, write } from "@/db/write";
import { hashToken } from "@/lib/base/keys/token";
import type { BaseServices } from "@/lib/base/services";
import type { Customer } from "@/lib/rules/customer";
import { lifetimeMinutes } from "@/lib/rules/lifetime";
import { addMinutes } from "@/lib/rules/time";
import { fingerprintOf } from "./fingerprint";
import { digestsOfPass } from "./passes";
import { toEndRecoveriesOf } from "./recoveries";

export type PassRequest = typeof passRequests.$inferSelect & {
  /** When the wait ends. Null until a warning has gone out. */
  dueAt: Date | null;
  /** Every copy of the latest message, the warning or the pass, has failed for good. */
  isUndelivered: boolean;
};

// A warning that bounces later is no longer "sent", and so stops counting.
const dueAt = sql<Date | null>`(
  select min(sent_at) from ${messages}
  where pass_request_id = pass_requests.id and kind = 'pass-requested' and status = 'sent'
) + make_interval(secs => pass_requests.wait_seconds)`.mapWith(passRequests.expiresAt);

const isUndelivered = sql<boolean>`not exists (
  select from ${messages}
  where pass_request_id = pass_requests.id and status in ('queued', 'sent')
    and kind = case pass_requests.stage when 'waiting' then 'pass-requested' else 'pass' end)`;

function selectLive(db: Queryable, now: Date, condition: SQL | undefined): Promise<PassRequest[]> {
  return db
    .select({ ...getTableColumns(passRequests), dueAt, isUndelivered })
    .from(passRequests)
    .where(and(condition, gt(passRequests.expiresAt, now)));
}

/** The request that is waiting, or whose pass is unused. One from before the account changed does not count. */
export async function findPassRequest(
  services: BaseServices,
  db: Queryable,
  customer: Customer,
): Promise<PassRequest | undefined> {
  const [request] = await selectLive(db, services.now(), isOpenFor(services, customer));
  return request;
}

export async function findPassRequestByToken(
  { db, now }: BaseServices,
  token: string,
): Promise<PassRequest | undefined> {
  const [request] = await selectLive(db, now(), eq(passRequests.cancelTokenHash, hashToken(token)));
  return request;
}

/**
 * The first release's worker, which still runs during a rolling upgrade, does not note when it sent a warning.
 * Without a time the wait would never end. The present one can only make it longer.
 */
export async function dateUndatedWarnings({ db, now }: BaseServices): Promise<void> {
  const isUndated = sql`pass_request_id is not null and status = 'sent' and sent_at is null`;
  await db.update(messages).set({ sentAt: now() }).where(isUndated);
}

export function findDuePassRequests({ db, now }: BaseServices): Promise<PassRequest[]> {
  return selectLive(db, now(), isDue(now()));
}

export function isDue(now: Date): SQL | undefined {
  return and(eq(passRequests.stage, "waiting"), sql`${dueAt} <= ${now.toISOString()}`);
}

/** Compares and uses up in one statement. The row stays while its recovery may live, so that the owner can still cancel. */
export async function spendRequestedPass(
  services: BaseServices,
  tx: Queryable,
  customer: Customer,
  typed: string,
): Promise<boolean> {
  const now = services.now();
  const isRight = inArray(passRequests.digest, digestsOfPass(services.keys, customer.id, typed));
  const { count } = await tx
    .update(passRequests)
    .set({ stage: "used", digest: null, expiresAt: addMinutes(now, lifetimeMinutes) })
    .where(and(isOpenFor(services, customer), isRight, gt(passRequests.expiresAt, now)));
  return count === 1;
}

/** Ends the wait, its pass, and any recovery that has already used that pass. False if there was no request. */
export async function cancelPassRequest(db: Queryable, accountId: string, now: Date): Promise<boolean> {
  if ((await db.$count(passRequests, eq(passRequests.accountId, accountId))) === 0) return false;
  const endRecoveries = (): Promise<boolean> =>
    write(db, toEndRecoveriesOf(accountId, now, eq(recoveries.passedBy, "wait")));
  // A reset locks its recovery before the request. The same order here avoids a deadlock.
  await endRecoveries();
  const wasDeleted = await write(db, toDeletePassRequest(accountId));
  // The pass may have been used while the delete waited for the request's row.
  await endRecoveries();
  return wasDeleted;
}

export function toDeletePassRequest(accountId: string): Write {
  return sql`delete from ${passRequests} where account_id = ${accountId}`;
}

function isOpenFor(services: BaseServices, customer: Customer): SQL | undefined {
  return and(
    eq(passRequests.accountId, customer.id),
    eq(passRequests.fingerprint, fingerprintOf(services, customer)),
    inArray(passRequests.stage, ["waiting", "sent"]),
  );
}
