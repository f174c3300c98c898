import { and, eq, gt, inArray, isNull, ne, type SQL, sql } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { writtenOnce } from "@/db/prepared";
import { recoveries } from "@/db/schema";
import { hashToken } from "@/lib/keys/token";
import { addMinutes, earliest } from "@/lib/time";

export type RecoveryRow = typeof recoveries.$inferSelect;

const idleMinutes = 15;
export const lifetimeMinutes = 60;

export function expiryAfterActivity(startedAt: Date, now: Date): Date {
  return earliest(addMinutes(now, idleMinutes), addMinutes(startedAt, lifetimeMinutes));
}

const byTokenHash = writtenOnce((db) =>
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

/** The condition on every write to a recovery: of two racing requests, only one can meet it and move on. */
export function isLiveAt(id: string, steps: RecoveryRow["step"][], now: Date): SQL | undefined {
  return and(
    eq(recoveries.id, id),
    inArray(recoveries.step, steps),
    isNull(recoveries.endedAt),
    gt(recoveries.expiresAt, now),
  );
}

export async function isStillAsRead(db: Queryable, row: RecoveryRow, now: Date): Promise<boolean> {
  return (await db.$count(recoveries, isLiveAt(row.id, [row.step], now))) === 1;
}

/** As above, and locks the row, so that it stays so until the transaction ends. */
export async function holdRecovery(tx: Queryable, row: RecoveryRow, now: Date): Promise<boolean> {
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
 */
export async function finishRecovery(tx: Queryable, id: string, now: Date): Promise<void> {
  await tx
    .update(recoveries)
    .set({ step: "done", endedAt: null, expiresAt: addMinutes(now, idleMinutes) })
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
  const updated = await db
    .update(recoveries)
    .set({ ...changes, expiresAt: expiryAfterActivity(row.startedAt, now) })
    .where(and(isLiveAt(row.id, [row.step], now), condition))
    .returning({ id: recoveries.id });
  return updated.length === 1;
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
export async function endRecoveriesOf(db: Queryable, accountId: string, now: Date): Promise<void> {
  await db
    .update(recoveries)
    .set({ endedAt: now })
    .where(and(eq(recoveries.accountId, accountId), ne(recoveries.step, "done"), isNull(recoveries.endedAt)));
}
