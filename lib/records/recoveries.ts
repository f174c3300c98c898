import { and, eq, isNotNull, type SQL, sql } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { recoveries } from "@/db/schema";
import { type Write, write } from "@/db/write";
import { hashToken } from "@/lib/base/keys/token";
import type { BaseServices } from "@/lib/base/services";
import { expiryAfterActivity, idleMinutes } from "@/lib/rules/lifetime";
import { addMinutes } from "@/lib/rules/time";

export type RecoveryRow = typeof recoveries.$inferSelect;

export async function findRecoveryRow(db: Queryable, token: string): Promise<RecoveryRow | undefined> {
  const [row] = await db
    .select()
    .from(recoveries)
    .where(eq(recoveries.tokenHash, hashToken(token)));
  return row;
}

/** An id is no proof of anything: it is in every form. Use it only to explain a refusal. */
export async function findRecoveryById(db: Queryable, id: string): Promise<RecoveryRow | undefined> {
  const [row] = await db.select().from(recoveries).where(eq(recoveries.id, id));
  return row;
}

/** The condition on every write to a recovery: of two racing requests, only one can meet it and move on. */
export function isLiveAt(id: string, step: RecoveryRow["step"], now: Date): SQL {
  return sql`id = ${id} and step = ${step} and ended_at is null and expires_at > ${now.toISOString()}`;
}

export async function isAtSameStep(db: Queryable, row: RecoveryRow, now: Date): Promise<boolean> {
  return (await db.$count(recoveries, isLiveAt(row.id, row.step, now))) === 1;
}

/** Locks the row until the transaction ends. False if it has ended, or left the step at which it was read. */
export async function lockRecovery(tx: Queryable, row: RecoveryRow, now: Date): Promise<boolean> {
  const held = await tx
    .select({ id: recoveries.id })
    .from(recoveries)
    .where(isLiveAt(row.id, row.step, now))
    .for("update");
  return held.length === 1;
}

/**
 * Unconditional: once its password is stored, a recovery is done, whatever has happened to it since.
 * Its last page stays open even if the password came in the last second of the hour.
 * If no answers were used, that page offers to set some, for as long as `newFingerprint` fits the account.
 */
export function toFinishRecovery(id: string, now: Date, newFingerprint: string | undefined): Write {
  return sql`
    update ${recoveries}
    set step = 'done', ended_at = null, expires_at = ${addMinutes(now, idleMinutes).toISOString()},
      enrol_offer = case when passed_by <> 'answers' then ${newFingerprint ?? null} end
    where id = ${id}`;
}

/** Applies the changes and restarts the idle clock, unless the recovery is no longer as it was read. */
export function toUpdateRecovery(
  { db, now }: BaseServices,
  row: RecoveryRow,
  changes: Partial<RecoveryRow>,
  condition?: SQL,
): Write {
  const expiry = expiryAfterActivity(row.startedAt, now(), changes.expiresAt).toISOString();
  return db
    .update(recoveries)
    .set({ ...changes, expiresAt: sql`greatest(${recoveries.expiresAt}, ${expiry})` })
    .where(and(isLiveAt(row.id, row.step, now()), condition));
}

/** Restarts the idle clock, and returns the row as it is now. */
export async function extendRecovery(services: BaseServices, row: RecoveryRow): Promise<RecoveryRow> {
  const now = services.now();
  // The last page's time is fixed, because its offer to set questions must not be kept alive.
  const extended = row.step !== "done" && (await write(services.db, toUpdateRecovery(services, row, {})));
  return extended ? { ...row, expiresAt: expiryAfterActivity(row.startedAt, now, row.expiresAt) } : row;
}

export function toEndRecovery(token: string, now: Date): Write {
  return sql`
    update ${recoveries} set ended_at = ${now.toISOString()}
    where token_hash = ${hashToken(token)} and ended_at is null`;
}

/** A finished recovery is left alone, so that its last page still shows success. */
export function toEndRecoveriesOf(accountId: string, now: Date, only: SQL = sql`true`): Write {
  return sql`
    update ${recoveries} set ended_at = ${now.toISOString()}
    where account_id = ${accountId} and step <> 'done' and ended_at is null and ${only}`;
}

export async function withdrawEnrolOffers(db: Queryable, accountId: string): Promise<void> {
  await db
    .update(recoveries)
    .set({ enrolOffer: null })
    .where(and(eq(recoveries.accountId, accountId), isNotNull(recoveries.enrolOffer)));
}
