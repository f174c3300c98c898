import { desc, eq, lte, sql } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { passwordWrites } from "@/db/schema";
import type { Attempt } from "@/lib/audit/audit";
import type { Services } from "@/lib/context";
import type { Customer } from "@/lib/directory/directory";
import type { Language } from "@/lib/language/languages";
import { finishRecovery } from "@/lib/recovery/store";
import { addMinutes } from "@/lib/time";
import { recordNewPassword } from "./aftermath";

type Write = typeof passwordWrites.$inferSelect;

/** How long a write that seems not to have happened is watched, in case it lands late. */
const watchMinutes = 60;

export function versionOf({ index }: Services, customer: Customer): string {
  return index("password version", customer.id, customer.revision);
}

export async function lockWrites(tx: Queryable, accountId: string): Promise<void> {
  await tx.execute(sql`select pg_advisory_xact_lock(hashtextextended(${`password ${accountId}`}, 0))`);
}

/** Newest first. */
export function findWrites(db: Queryable, accountId: string): Promise<Write[]> {
  return db
    .select()
    .from(passwordWrites)
    .where(eq(passwordWrites.accountId, accountId))
    .orderBy(desc(passwordWrites.heldUntil));
}

/** Completes a noted write if the customer, as just read, shows that it landed. */
export async function settleWrites(services: Services, customer: Customer): Promise<boolean> {
  const [write] = await findWrites(services.db, customer.id);
  if (!write || write.versionBefore === versionOf(services, customer)) return false;
  await completeWrite(services, customer, write.id);
  return true;
}

/** Whoever removes the note does what follows from it, so that happens exactly once. */
export async function completeWrite(services: Services, customer: Customer, id: string): Promise<void> {
  await services.db.transaction(async (tx) => {
    await lockWrites(tx, customer.id);
    const write = (await findWrites(tx, customer.id)).find((noted) => noted.id === id);
    if (!write) return;
    await tx.delete(passwordWrites).where(eq(passwordWrites.accountId, customer.id));
    const recoveryId = write.recoveryId ?? undefined;
    if (recoveryId) await finishRecovery(tx, recoveryId);
    const event = recoveryId ? "recovery.reset" : "account.password";
    const attempt: Attempt = { event, accountId: customer.id, recoveryId };
    const context = { ...services, address: write.address, language: write.language as Language };
    await recordNewPassword(context, tx, { customer, attempt, hash: write.hash ?? undefined });
  });
  services.outbox.wake();
}

/** Picks up after crashes and time-outs. A note stays for as long as the directory cannot be asked. */
export async function settleAbandonedWrites(services: Services): Promise<void> {
  const { db, directory, log } = services;
  const now = services.now();
  for (const write of await db.select().from(passwordWrites).where(lte(passwordWrites.heldUntil, now))) {
    try {
      const customer = await directory.findById(write.accountId);
      if (customer && write.versionBefore !== versionOf(services, customer)) {
        await completeWrite(services, customer, write.id);
      } else if (addMinutes(write.heldUntil, watchMinutes) <= now) {
        await db.delete(passwordWrites).where(eq(passwordWrites.id, write.id));
      }
    } catch (fault) {
      log.error({ fault, accountId: write.accountId }, "cannot tell whether a password changed");
    }
  }
}
