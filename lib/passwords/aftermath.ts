import type { Queryable } from "@/db/client";
import { type Attempt, audit } from "@/lib/audit/audit";
import type { Context } from "@/lib/context";
import { announce } from "@/lib/delivery/announce";
import { notifyEverywhere } from "@/lib/delivery/notify";
import type { Customer } from "@/lib/directory/directory";
import { withdrawPass } from "@/lib/passes/passes";
import { endRecoveriesOf } from "@/lib/recovery/store";
import { liftSignInPause } from "@/lib/sign-in/password-check";
import { endSessionsOf } from "@/lib/sign-in/sessions";
import { rememberPassword } from "./history";

/** All that must follow from a new password, wherever it is stored. `hash` is for the history. */
export async function recordNewPassword(
  context: Context,
  tx: Queryable,
  { customer, attempt, hash }: { customer: Customer; attempt: Attempt; hash?: string },
): Promise<void> {
  // Started together, they share round trips to Postgres.
  await Promise.all([
    endRecoveriesOf(tx, customer.id, context.now()),
    endSessionsOf(tx, customer.id),
    withdrawPass(tx, customer.id),
    liftSignInPause(context, tx, customer),
    hash && rememberPassword(context, tx, customer, hash),
    audit(context, attempt, "ok", tx),
    notifyEverywhere(context, tx, customer, { kind: "password-changed" }),
    announce(context, tx, customer, attempt.recoveryId ? "password.reset" : "password.changed"),
  ]);
}
