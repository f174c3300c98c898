import { and, eq, inArray, lt, sql } from "drizzle-orm";
import { codes, recoveries } from "@/db/schema";
import type { Write } from "@/db/write";
import { normaliseCode } from "@/lib/base/code";
import type { BaseServices } from "@/lib/base/services";
import { isLiveAt } from "./recoveries";

export type Comparison =
  | { verdict: "right" | "expired" }
  | { verdict: "wrong"; triesLeft: number }
  /** Nothing was compared: the tries are used up, or the recovery is not at step 4. */
  | { verdict: "closed" };

export function toStoreCode(
  { keys }: BaseServices,
  recoveryId: string,
  code: string,
  expiresAt: Date,
): Write {
  return sql`
    insert into ${codes} (recovery_id, digest, expires_at)
    values (${recoveryId}, ${keys.digest("code", `${recoveryId} ${code}`)}, ${expiresAt.toISOString()})`;
}

/**
 * Takes the try and compares in one statement, under the row's lock, so parallel guesses buy nothing.
 * Only a wrong code uses up the try.
 */
export async function tryCode(
  services: BaseServices,
  recoveryId: string,
  typed: string,
): Promise<Comparison> {
  const { db, keys, config } = services;
  const now = services.now();
  const digests = keys.digests("code", `${recoveryId} ${normaliseCode(typed)}`);
  const isLive = sql<boolean | null>`(${db
    .select({ isLive: sql`bool_or(${codes.expiresAt} > ${now.toISOString()})` })
    .from(codes)
    .where(and(eq(codes.recoveryId, recoveryId), inArray(codes.digest, digests)))})`;

  const [row] = await db
    .update(recoveries)
    .set({ codeTries: sql`${recoveries.codeTries} + (${isLive} is null)::int` })
    .where(and(isLiveAt(recoveryId, "reset", now), lt(recoveries.codeTries, config.code.tries)))
    .returning({ tries: recoveries.codeTries, isLive });

  if (!row) return { verdict: "closed" };
  if (row.isLive === null) return { verdict: "wrong", triesLeft: config.code.tries - row.tries };
  return { verdict: row.isLive ? "right" : "expired" };
}
