import { and, eq, gte } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { passwordChanges, passwordWrites } from "@/db/schema";

export async function recordPasswordChange(tx: Queryable, accountId: string, changedAt: Date): Promise<void> {
  await tx
    .insert(passwordChanges)
    .values({ accountId, changedAt })
    .onConflictDoUpdate({ target: passwordChanges.accountId, set: { changedAt } });
}

/** A write to an outside directory that is still in doubt counts as a change. One statement, to miss neither. */
export async function hasNewPasswordSince(db: Queryable, accountId: string, since: Date): Promise<boolean> {
  const found = await db
    .select({ accountId: passwordChanges.accountId })
    .from(passwordChanges)
    .where(and(eq(passwordChanges.accountId, accountId), gte(passwordChanges.changedAt, since)))
    .unionAll(
      db
        .select({ accountId: passwordWrites.accountId })
        .from(passwordWrites)
        .where(and(eq(passwordWrites.accountId, accountId), gte(passwordWrites.heldUntil, since))),
    );
  return found.length > 0;
}
