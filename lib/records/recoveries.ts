import { and, eq, gt, inArray, isNotNull, isNull, ne, type SQL, sql } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { buildOnce } from "@/db/prepared";
import { recoveries } from "@/db/schema";
import { hashToken } from "@/lib/base/keys/token";
import type { BaseServices } from "@/lib/base/services";
import { expiryAfterActivity, idleMinutes } from "@/lib/rules/lifetime";
import { addMinutes } from "@/lib/rules/time";

export type RecoveryRow = typeof recoveries.$inferSelect;

const byTokenHash = buildOnce((db) =>
  db
    .select()
    .from(recoveries)
    .where(eq(recoveries.tokenHash, sql.placeholder("hash")))
    .prepare("recovery"),
);

export async function findRecoveryRow(db: Queryable, token: string): Promise<RecoveryRow | undefined> {
  const [row] = await byTokenHash(db).execute({ hash: hashToken(token) });
  return row;
}

/** An id is no proof of anything: it is in every form. Use it only to explain a refusal. */
export async function findRecoveryById(db: Queryable, id: string): Promise<RecoveryRow | undefined> {
  const [row] = await db.select().from(recoveries).where(eq(recoveries.id, id));
  return row;
}

/** The condition on every write to a recovery: of two racing requests, only one can meet it and move on. */
export function isLiveAt(id: string, steps: RecoveryRow["step"][], now: Date): SQL | undefined {
  return and(
    eq(recoveries.id, id),
    inArray(recoveries.step, steps),
    isNull(recoveries.endedAt),
    gt(recoveries.expiresAt, now),
  );
}

export async function isAtSameStep(db: Queryable, row: RecoveryRow, now: Date): Promise<boolean> {
  return (await db.$count(recoveries, isLiveAt(row.id, [row.step], now))) === 1;
}

/** Locks the row until the transaction ends. False if it has ended, or left the step at which it was read. */
export async function lockRecovery(tx: Queryable, row: RecoveryRow, now: Date): Promise<boolean> {
  const held = await tx
    .select({ id: recoveries.id })
    .from(recoveries)
    .where(isLiveAt(row.id, [row.step], now))
    .for("update");
  return held.length === 1;
}

/**
 * Unconditional: once its password is stored, a recovery is done, whatever has happened to it since.
 * Its last page stays open even if the password came in the last second of the hour.
 * If no answers were used, that page offers to set some, for as long as `newFingerprint` fits the account.
 */
export async function finishRecovery(
  tx: Queryable,
  id: string,
  now: Date,
  newFingerprint: string | undefined,
): Promise<void> {
  const enrolOffer = sql`case when ${recoveries.passedBy} <> 'answers' then ${newFingerprint ?? null} end`;
  await tx
    .update(recoveries)
    .set({ step: "done", endedAt: null, enrolOffer, expiresAt: addMinutes(now, idleMinutes) })
    .where(eq(recoveries.id, id));
}

/** Applies the changes and restarts the idle clock. False if the recovery is no longer as it was read. */
export async function updateRecovery(
  db: Queryable,
  row: RecoveryRow,
  now: Date,
  changes: Partial<RecoveryRow>,
  condition?: SQL,
): Promise<boolean> {
  const expiry = expiryAfterActivity(row.startedAt, now, changes.expiresAt).toISOString();
  const updated = await db
    .update(recoveries)
    .set({ ...changes, expiresAt: sql`greatest(${recoveries.expiresAt}, ${expiry})` })
    .where(and(isLiveAt(row.id, [row.step], now), condition))
    .returning({ id: recoveries.id });
  return updated.length === 1;
}

/** Restarts the idle clock, and returns the row as it is now. */
export async function extendRecovery(services: BaseServices, row: RecoveryRow): Promise<RecoveryRow> {
  const now = services.now();
  // The last page's time is fixed, because its offer to set questions must not be kept alive.
  const extended = row.step !== "done" && (await updateRecovery(services.db, row, now, {}));
  return extended ? { ...row, expiresAt: expiryAfterActivity(row.startedAt, now, row.expiresAt) } : row;
}

export async function endRecovery(db: Queryable, token: string, now: Date): Promise<RecoveryRow | undefined> {
  const [row] = await db
    .update(recoveries)
    .set({ endedAt: now })
    .where(and(eq(recoveries.tokenHash, hashToken(token)), isNull(recoveries.endedAt)))
    .returning();
  return row;
}

/** A finished recovery is left alone, so that its last page still shows success. */
export async function endRecoveriesOf(
  db: Queryable,
  accountId: string,
  now: Date,
  only?: SQL,
): Promise<void> {
  await db
    .update(recoveries)
    .set({ endedAt: now })
    .where(
      and(eq(recoveries.accountId, accountId), ne(recoveries.step, "done"), isNull(recoveries.endedAt), only),
    );
}

export async function withdrawEnrolOffers(db: Queryable, accountId: string): Promise<void> {
  await db
    .update(recoveries)
    .set({ enrolOffer: null })
    .where(and(eq(recoveries.accountId, accountId), isNotNull(recoveries.enrolOffer)));
}
