import { is, TransactionRollbackError } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import type { Attempt } from "@/lib/audit/audit";
import type { Context } from "@/lib/context";
import { type BuiltInDirectory, type Customer, isOutside } from "@/lib/directory/directory";
import type { Outcome } from "@/lib/outcome";
import { finishRecovery } from "@/lib/recovery/store";
import { recordNewPassword } from "./aftermath";
import { replaceOutside } from "./outside-write";

export type Replacement = {
  customer: Customer;
  password: string;
  attempt: Attempt;
  /** Whether the recovery or session that allows the change still stands. */
  isPermitted(tx: Queryable): Promise<boolean>;
};

/** `replaced` is false, with nothing written, when another request got there first. */
export type Replaced = Outcome<{ replaced: boolean }>;

export async function replacePassword(context: Context, replacement: Replacement): Promise<Replaced> {
  const { directory } = context;
  if (isOutside(directory)) return replaceOutside(context, directory, replacement);
  return { ok: true, replaced: await replaceBuiltIn(context, directory, replacement) };
}

async function replaceBuiltIn(
  context: Context,
  directory: BuiltInDirectory,
  { customer, password, attempt, isPermitted }: Replacement,
): Promise<boolean> {
  const hash = await context.hasher.hash(password);
  try {
    await context.db.transaction(async (tx) => {
      // The customer's row is locked first, so that two recoveries of one account take turns.
      const stored = await directory.storePassword(tx, customer, hash);
      if (!stored || !(await isPermitted(tx))) tx.rollback();
      if (attempt.recoveryId) await finishRecovery(tx, attempt.recoveryId, context.now());
      await recordNewPassword(context, tx, { customer, attempt, hash });
    });
  } catch (fault) {
    if (is(fault, TransactionRollbackError)) return false;
    throw fault;
  }
  return true;
}
