import { sql } from "drizzle-orm";
import type { Queryable } from "@/db/client";

/** Held until the transaction ends. An account in an outside directory has no row of ours to lock. */
export async function lockPassword(tx: Queryable, accountId: string): Promise<void> {
  await tx.execute(sql`select pg_advisory_xact_lock(hashtextextended(${`password ${accountId}`}, 0))`);
}
