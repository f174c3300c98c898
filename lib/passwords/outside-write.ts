import { randomUUID } from "node:crypto";
import { setTimeout as pause } from "node:timers/promises";
import { eq } from "drizzle-orm";
import { passwordWrites } from "@/db/schema";
import type { Context } from "@/lib/context";
import type { OutsideDirectory } from "@/lib/directory/directory";
import { refuse } from "@/lib/outcome";
import { addSeconds } from "@/lib/time";
import { completeWrite, findWrites, lockWrites, settleWrites, versionOf } from "./pending-writes";
import type { Replaced, Replacement } from "./replace-password";

const looksAtHold = 20;
const lookMilliseconds = 150;

/**
 * An outside directory cannot share our transaction, so the intent is committed first. Whatever then
 * fails, pending-writes.ts finds the note and learns from the directory whether the password changed.
 */
export async function replaceOutside(
  context: Context,
  directory: OutsideDirectory,
  replacement: Replacement,
): Promise<Replaced> {
  const { customer, password } = replacement;
  const id = randomUUID();
  const hash = context.config.password.history > 0 ? await context.hasher.hash(password) : undefined;

  // An earlier write that landed unseen gets its own audit row and notice, and overtakes this one.
  await settleWrites(context, customer.id);
  const note = (): ReturnType<typeof noteIntent> => noteIntent(context, directory, replacement, { id, hash });
  let noted = await note();
  // Most often the holder is the first of two clicks, and is about to finish.
  for (let look = 1; noted === "held" && look < looksAtHold; look++)
    noted = await pause(lookMilliseconds).then(note);
  if (noted === "held") return refuse({ reason: "password.pending" });
  if (noted === "overtaken") return { ok: true, replaced: false };

  const written = await directory.writePassword(customer, password, id).catch((fault) => {
    context.log.error({ fault, accountId: customer.id }, "directory did not confirm a password");
  });
  if (!written) return askDirectory(context, customer.id, id);
  if (!written.stored) {
    await context.db.delete(passwordWrites).where(eq(passwordWrites.id, id));
    return refuse(written.problem);
  }
  const read = await directory.findById(customer.id).catch(() => undefined);
  // A replica may still show the old password.
  const after = read?.revision === customer.revision ? undefined : read;
  await completeWrite(context, customer, after, (writes) => writes.find((write) => write.id === id));
  return { ok: true, replaced: true };
}

function noteIntent(
  context: Context,
  directory: OutsideDirectory,
  { customer, attempt, isPermitted }: Replacement,
  write: { id: string; hash?: string },
): Promise<"noted" | "held" | "overtaken"> {
  return context.db.transaction(async (tx) => {
    await lockWrites(tx, customer.id);
    const now = context.now();
    if (!(await isPermitted(tx))) return "overtaken";
    if ((await findWrites(tx, customer.id)).some(({ heldUntil }) => heldUntil > now)) return "held";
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
    return "noted";
  });
}

/** The note is gone once the write is known to have landed, whichever instance saw that first. */
async function askDirectory(context: Context, accountId: string, id: string): Promise<Replaced> {
  // A fault leaves the note for settleAbandonedWrites, which logs it.
  await settleWrites(context, accountId).catch(() => {});
  const isInDoubt = (await context.db.$count(passwordWrites, eq(passwordWrites.id, id))) > 0;
  return isInDoubt ? refuse({ reason: "password.pending" }) : { ok: true, replaced: true };
}
