import { is, TransactionRollbackError } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { type Attempt, audit } from "@/lib/audit/audit";
import type { Context } from "@/lib/context";
import { announce } from "@/lib/delivery/announce";
import { notifyEverywhere } from "@/lib/delivery/notify";
import type { Customer } from "@/lib/directory/directory";
import { endRecoveriesOf } from "@/lib/recovery/store";
import { endSessionsOf } from "@/lib/sign-in/sessions";
import { liftSignInPause } from "@/lib/sign-in/sign-in";
import { rememberPassword } from "./history";

export type Replacement = {
  customer: Customer;
  password: string;
  attempt: Attempt;
  /** Uses up whatever allowed the change. False if another request got there first. */
  spendPermission(tx: Queryable): Promise<boolean>;
};

/** Stores the password together with all that must follow from it, or stores nothing and answers false. */
export async function replacePassword(context: Context, replacement: Replacement): Promise<boolean> {
  const { customer, password, attempt, spendPermission } = replacement;
  const hash = await context.hasher.hash(password);
  try {
    await context.db.transaction(async (tx) => {
      // The customer's row is locked first, so that two recoveries of one account take turns.
      const stored = await context.directory.storePassword(tx, customer, hash);
      if (!stored || !(await spendPermission(tx))) tx.rollback();
      await endRecoveriesOf(tx, customer.id, context.now());
      await endSessionsOf(tx, customer.id);
      await liftSignInPause(context, tx, customer);
      await rememberPassword(context, tx, customer, hash);
      await audit(context, attempt, "ok", tx);
      await notifyEverywhere(context, tx, customer, { kind: "password-changed" });
      await announce(context, tx, customer, attempt.recoveryId ? "password.reset" : "password.changed");
    });
  } catch (fault) {
    if (is(fault, TransactionRollbackError)) return false;
    throw fault;
  }
  context.outbox.wake();
  return true;
}
