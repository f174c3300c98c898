import { and, desc, eq, lte, sql } from "drizzle-orm";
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

/** Completes the account's newest note if the directory shows that its password has changed since. */
export async function settleWrites(services: Services, accountId: string): Promise<void> {
  // The note is read before the customer: one read earlier could differ from it by being out of date.
  const [write] = await findWrites(services.db, accountId);
  const after = write && (await services.directory.findById(accountId));
  if (!write || !after || write.versionBefore === versionOf(services, after)) return;
  // If the notes have moved on meanwhile, the change is another write's.
  await completeWrite(services, { ...after, passwordHash: undefined }, after, ([newest]) =>
    newest?.id === write.id && newest.versionBefore === write.versionBefore ? newest : undefined,
  );
}

/**
 * Whoever removes the note does what follows from it, so that happens exactly once.
 * `after` is the customer with the new password, if they could be read.
 */
export async function completeWrite(
  services: Services,
  customer: Customer,
  after: Customer | undefined,
  choose: (newestFirst: Write[]) => Write | undefined,
): Promise<void> {
  await services.db.transaction(async (tx) => {
    await lockWrites(tx, customer.id);
    const write = choose(await findWrites(tx, customer.id));
    if (!write) return;
    const ofAccount = eq(passwordWrites.accountId, customer.id);
    await tx.delete(passwordWrites).where(after ? eq(passwordWrites.id, write.id) : ofAccount);
    // An earlier write may still land on top of this one, so its note now watches for the next change.
    if (after)
      await tx
        .update(passwordWrites)
        .set({ versionBefore: versionOf(services, after) })
        .where(ofAccount);

    const recoveryId = write.recoveryId ?? undefined;
    if (recoveryId) await finishRecovery(tx, recoveryId, services.now());
    const event = recoveryId ? "recovery.reset" : "account.password";
    const attempt: Attempt = { event, accountId: customer.id, recoveryId };
    const context = { ...services, address: write.address, language: write.language as Language };
    // Beside the directory's own hash, ours would give one password two places in the history.
    const hash = after?.passwordHash ?? write.hash ?? undefined;
    await recordNewPassword(context, tx, { customer, attempt, hash });
  });
}

/** Picks up after crashes and time-outs. A note stays for as long as the directory cannot be asked. */
export async function settleAbandonedWrites(services: Services): Promise<void> {
  const { db, log } = services;
  const now = services.now();
  const accounts = await db
    .selectDistinct({ accountId: passwordWrites.accountId })
    .from(passwordWrites)
    .where(lte(passwordWrites.heldUntil, now));
  const isWatchedOut = lte(passwordWrites.heldUntil, addMinutes(now, -watchMinutes));
  for (const { accountId } of accounts) {
    // Each look may take a whole time-out, which must not hold up a stop.
    if (services.shutdown.signal.aborted) return;
    try {
      await settleWrites(services, accountId);
      await db.delete(passwordWrites).where(and(eq(passwordWrites.accountId, accountId), isWatchedOut));
    } catch (fault) {
      log.error({ fault, accountId }, "cannot tell whether a password changed");
    }
  }
}
