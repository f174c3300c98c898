import { sql } from "drizzle-orm";
import type { Queryable } from "@/db/client";

/** Held until the transaction ends. It is an advisory lock, because an outside account has no row here. */
export async function lockPassword(tx: Queryable, accountId: string): Promise<void> {
  await tx.execute(sql`select pg_advisory_xact_lock(hashtextextended(${`password ${accountId}`}, 0))`);
}
