// Writing a password to an outside directory.
//
// The directory cannot share our transaction, and its answer can be lost. Yet a changed password must
// get its audit row and notices exactly once. So each write has a row in `password_writes`:
//
//   1. Begin. Commit a pending write, with the version of the old password.
//   2. Send the password to the directory.
//   3. If it refuses, delete the pending write. Nothing has changed.
//   4. If it accepts, complete: delete the pending write and record the change, in one transaction.
//   5. If it does not answer, or we crash, settle: read the customer again, and complete the write
//      if the password's version has changed. The next request does that, and so does a chore.

import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { and, desc, eq, lte } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { passwordWrites } from "@/db/schema";
import { transaction } from "@/db/transaction";
import type { OutsideDirectory } from "@/lib/directory/directory";
import type { Context, Services } from "@/lib/flows/context";
import type { Attempt } from "@/lib/records/audit/audit";
import { fingerprintOf } from "@/lib/records/fingerprint";
import { lockPassword } from "@/lib/records/password-lock";
import type { Customer } from "@/lib/rules/customer";
import type { Language } from "@/lib/rules/languages";
import { refuse } from "@/lib/rules/outcome";
import { addMinutes, addSeconds } from "@/lib/rules/time";
import type { ChangeOutcome, PasswordChange } from "./password-change";
import { recordNewPassword } from "./side-effects";

type PendingWrite = typeof passwordWrites.$inferSelect;

const triesToBegin = 20;
const retryMilliseconds = 150;
/** How long a write that seems not to have happened is watched, in case it lands late. */
const watchMinutes = 60;

export async function replaceOutside(
  context: Context,
  directory: OutsideDirectory,
  change: PasswordChange,
): Promise<ChangeOutcome> {
  const { customer, password } = change;
  const id = randomUUID();
  const hash = context.config.password.history > 0 ? await context.hasher.hash(password) : undefined;

  // An earlier write may have landed unnoticed. Completing it ends this request's recovery or session.
  await settleWrite(context, customer.id);
  const begin = (): Promise<Begun> => beginWrite(context, directory, change, { id, hash });
  let begun = await begin();
  // The other write is most often the first of two clicks, and is about to finish.
  for (let tries = 1; begun === "otherWriteRunning" && tries < triesToBegin; tries++) {
    begun = await sleep(retryMilliseconds).then(begin);
  }
  if (begun === "otherWriteRunning") return refuse({ reason: "password.pending" });
  if (begun === "notPermitted") return { ok: true, replaced: false };

  const answer = await directory.writePassword(customer, password, id).catch((fault) => {
    context.log.error({ fault, accountId: customer.id }, "directory did not confirm a password");
  });
  if (!answer) return settleUnanswered(context, customer.id, id);
  if (!answer.stored) {
    await context.db.delete(passwordWrites).where(eq(passwordWrites.id, id));
    return refuse(answer.problem);
  }

  const reread = await directory.findById(customer.id).catch(() => undefined);
  // A replica may still show the old password.
  const after = reread?.revision === customer.revision ? undefined : reread;
  await completeWrite(context, customer, after, (writes) => writes.find((write) => write.id === id));
  return { ok: true, replaced: true };
}

type Begun = "ok" | "otherWriteRunning" | "notPermitted";

function beginWrite(
  context: Context,
  directory: OutsideDirectory,
  { customer, attempt, isPermitted }: PasswordChange,
  write: Pick<typeof passwordWrites.$inferInsert, "id" | "hash">,
): Promise<Begun> {
  return transaction(context.db, async (tx) => {
    await lockPassword(tx, customer.id);
    const now = context.now();
    if (!(await isPermitted(tx))) return "notPermitted";
    const others = await findPendingWrites(tx, customer.id);
    if (others.some(({ heldUntil }) => heldUntil > now)) return "otherWriteRunning";
    await tx.insert(passwordWrites).values({
      ...write,
      accountId: customer.id,
      recoveryId: attempt.recoveryId,
      versionBefore: versionOf(context, customer),
      address: context.address,
      language: context.language,
      // Twice the time-out, so that a slow write has landed before another is let through.
      heldUntil: addSeconds(now, 2 * directory.timeoutSeconds),
    });
    return "ok";
  });
}

/**
 * Several instances may try to complete one write. Only the one that deletes its row records the change.
 * `after` is the customer with the new password, if they could be read.
 */
async function completeWrite(
  services: Services,
  customer: Customer,
  after: Customer | undefined,
  choose: (newestFirst: PendingWrite[]) => PendingWrite | undefined,
): Promise<void> {
  await transaction(services.db, async (tx) => {
    await lockPassword(tx, customer.id);
    const write = choose(await findPendingWrites(tx, customer.id));
    if (!write) return;
    const ofAccount = eq(passwordWrites.accountId, customer.id);
    if (after) {
      await tx.delete(passwordWrites).where(eq(passwordWrites.id, write.id));
      // An older write may still land on top of this one, so its row now watches for the next change.
      await tx
        .update(passwordWrites)
        .set({ versionBefore: versionOf(services, after) })
        .where(ofAccount);
    } else {
      // Without the new version, an older write would take this change for its own and record it again.
      await tx.delete(passwordWrites).where(ofAccount);
    }

    const recoveryId = write.recoveryId ?? undefined;
    const event = recoveryId ? "recovery.reset" : "account.password";
    const attempt: Attempt = { event, accountId: customer.id, recoveryId };
    const context = { ...services, address: write.address, language: write.language as Language };
    // Prefers the directory's own hash. With ours as well, the password would be in the history twice.
    const hash = after?.passwordHash ?? write.hash ?? undefined;
    const fingerprint = after && fingerprintOf(services, after);
    await recordNewPassword(context, tx, { customer, attempt, hash, fingerprint });
  });
}

/** Completes the account's newest pending write, if the directory shows that the password has changed. */
export async function settleWrite(services: Services, accountId: string): Promise<void> {
  // The write is read before the customer. In the other order, a stale customer could look like a change.
  const [write] = await findPendingWrites(services.db, accountId);
  const after = write && (await services.directory.findById(accountId));
  if (!write || !after || write.versionBefore === versionOf(services, after)) return;
  // If another write has begun or completed meanwhile, the change may be from that write, so nothing is done.
  await completeWrite(services, { ...after, passwordHash: undefined }, after, ([newest]) =>
    newest?.id === write.id && newest.versionBefore === write.versionBefore ? newest : undefined,
  );
}

/** The write has landed if its row is gone, whichever instance completed it. */
async function settleUnanswered(context: Context, accountId: string, id: string): Promise<ChangeOutcome> {
  // After a fault the row stays for settleAbandonedWrites, which logs the fault if it lasts.
  await settleWrite(context, accountId).catch(() => {});
  const isPending = (await context.db.$count(passwordWrites, eq(passwordWrites.id, id))) > 0;
  return isPending ? refuse({ reason: "password.pending" }) : { ok: true, replaced: true };
}

/**
 * The chore that settles writes after a crash or time-out. A row stays while the directory cannot be read.
 */
export async function settleAbandonedWrites(services: Services): Promise<void> {
  const { db, log } = services;
  const now = services.now();
  const accounts = await db
    .selectDistinct({ accountId: passwordWrites.accountId })
    .from(passwordWrites)
    .where(lte(passwordWrites.heldUntil, now));
  const isTooOld = lte(passwordWrites.heldUntil, addMinutes(now, -watchMinutes));
  for (const { accountId } of accounts) {
    // Each account may take a whole time-out, which must not delay a shutdown.
    if (services.shutdown.signal.aborted) return;
    try {
      await settleWrite(services, accountId);
      await db.delete(passwordWrites).where(and(eq(passwordWrites.accountId, accountId), isTooOld));
    } catch (fault) {
      log.error({ fault, accountId }, "cannot tell whether a password changed");
    }
  }
}

/** Newest first. */
function findPendingWrites(db: Queryable, accountId: string): Promise<PendingWrite[]> {
  return db
    .select()
    .from(passwordWrites)
    .where(eq(passwordWrites.accountId, accountId))
    .orderBy(desc(passwordWrites.heldUntil));
}

function versionOf({ index }: Services, customer: Customer): string {
  return index("password version", customer.id, customer.revision);
}
