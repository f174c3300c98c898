import { desc, eq } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { passwordHistory } from "@/db/schema";
import { loginFormatOf } from "@/lib/base/hashing/login";
import type { BaseServices } from "@/lib/base/services";
import type { Customer } from "@/lib/rules/customer";

/** Whether this is one of the last `password.history` passwords, the current one included. */
export async function wasUsedBefore(
  services: BaseServices,
  customer: Customer,
  password: string,
): Promise<boolean> {
  if (services.config.password.history === 0) return false;
  for (const hash of await recentHashes(services, services.db, customer)) {
    if (await services.hasher.verify(hash, password, loginFormatOf(services))) return true;
  }
  return false;
}

export async function rememberPassword(
  services: BaseServices,
  tx: Queryable,
  customer: Customer,
  hash: string,
): Promise<void> {
  const depth = services.config.password.history;
  if (depth === 0) return;
  const kept = [hash, ...(await recentHashes(services, tx, customer))].slice(0, depth);
  await tx.delete(passwordHistory).where(eq(passwordHistory.accountId, customer.id));
  await tx
    .insert(passwordHistory)
    .values(kept.toReversed().map((hash) => ({ accountId: customer.id, hash })));
}

/** Newest first. */
async function recentHashes(services: BaseServices, db: Queryable, customer: Customer): Promise<string[]> {
  const rows = await db
    .select()
    .from(passwordHistory)
    .where(eq(passwordHistory.accountId, customer.id))
    .orderBy(desc(passwordHistory.id));
  const hashes = new Set([customer.passwordHash, ...rows.map((row) => row.hash)]);
  return [...hashes].filter((hash) => hash !== undefined).slice(0, services.config.password.history);
}
