import { and, eq, gte, sql } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { passwordChanges, passwordWrites } from "@/db/schema";
import type { Write } from "@/db/write";

export function toRecordPasswordChange(accountId: string, changedAt: Date): Write {
  return sql`
    insert into ${passwordChanges} (account_id, changed_at) values (${accountId}, ${changedAt.toISOString()})
    on conflict (account_id) do update set changed_at = excluded.changed_at`;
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
