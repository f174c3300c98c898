import { and, eq, lt, notInArray, sql } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { keyUses } from "@/db/schema";
import { SetupError } from "@/lib/base/config/setup-error";
import type { Keyring } from "@/lib/base/keys/keyring";
import { lifetimeMinutes } from "@/lib/rules/lifetime";
import { addMinutes } from "@/lib/rules/time";
import { keyIdOf, nameOf, sealedColumns } from "./sealed-columns";

/** How often a running instance records the key that it seals with. */
export const recordEveryMinutes = 1;

/** How long an old key is still needed for its codes and cookies, none of which outlives a recovery. */
export const neededAfterUseMinutes = recordEveryMinutes + lifetimeMinutes;

export async function recordKeyUse(db: Queryable, keys: Keyring, now: Date): Promise<void> {
  await db
    .insert(keyUses)
    .values({ keyId: keys.newestId, lastUsedAt: now })
    .onConflictDoUpdate({
      target: keyUses.keyId,
      set: { lastUsedAt: sql`greatest(${keyUses.lastUsedAt}, excluded.last_used_at)` },
    });
}

/**
 * Throws unless all that is stored can be opened. Searching the data is slow, so it is done only for a key
 * that was once in use and is now missing. If that key sealed nothing, it is dropped from the list.
 */
export async function requireKeys(db: Queryable, keys: Keyring, now: Date): Promise<void> {
  const absent = await db.select().from(keyUses).where(notInArray(keyUses.keyId, keys.ids));
  for (const { keyId } of absent) {
    await requireNothingSealedBy(db, keyId);
    const isLongUnused = lt(keyUses.lastUsedAt, addMinutes(now, -neededAfterUseMinutes));
    await db.delete(keyUses).where(and(eq(keyUses.keyId, keyId), isLongUnused));
  }
}

async function requireNothingSealedBy(db: Queryable, keyId: string): Promise<void> {
  for (const { column, owner } of sealedColumns) {
    const [found] = await db
      .select({ owner })
      .from(column.table)
      .where(eq(keyIdOf(column), keyId))
      .limit(1);
    if (!found) continue;
    throw new SetupError(
      `REGAIN_SECRET: lacks the secret of key ${keyId}, which sealed ${nameOf(column)}. ` +
        'Add that secret to the list, and keep it there until "regain rotate" says that it can go',
    );
  }
}
