import type { Queryable } from "@/db/client";
import { afterCommit } from "@/db/transaction";
import { looseUsername } from "@/lib/base/username";
import { announce } from "@/lib/flows/announce";
import type { Context } from "@/lib/flows/context";
import { notifyEverywhere } from "@/lib/flows/notify";
import { type Attempt, audit } from "@/lib/records/audit/audit";
import { liftPausesForNewPassword } from "@/lib/records/limits/pauses";
import { deletePassRequest } from "@/lib/records/pass-requests";
import { withdrawPass } from "@/lib/records/passes";
import { recordPasswordChange } from "@/lib/records/password-changes";
import { rememberPassword } from "@/lib/records/password-history";
import { endRecoveriesOf } from "@/lib/records/recoveries";
import { endSessionsOf } from "@/lib/records/sessions";
import type { Customer } from "@/lib/rules/customer";
import { normaliseUsername } from "@/lib/rules/identity/text";

/** The side effects of a new password, wherever it is stored. `hash` is for the history. */
export async function recordNewPassword(
  context: Context,
  tx: Queryable,
  { customer, attempt, hash }: { customer: Customer; attempt: Attempt; hash?: string },
): Promise<void> {
  const isReset = attempt.recoveryId !== undefined;
  const ownsUsername = looseUsername(customer.username) === normaliseUsername(customer.username);
  if (!ownsUsername)
    afterCommit(tx, () =>
      context.background.run("lifting a pause", () => liftUnlessShared(context, customer)),
    );
  // Started together, they share round trips to Postgres.
  await Promise.all([
    endRecoveriesOf(tx, customer.id, context.now()),
    endSessionsOf(tx, customer.id),
    withdrawPass(tx, customer.id),
    deletePassRequest(tx, customer.id),
    liftPausesForNewPassword(context, tx, customer, { isReset, ownsUsername }),
    recordPasswordChange(tx, customer.id, context.now()),
    hash && rememberPassword(context, tx, customer, hash),
    audit(context, attempt, "ok", tx),
    notifyEverywhere(context, tx, customer, { kind: "password-changed" }, { isReset }),
    announce(context, tx, customer, isReset ? "password.reset" : "password.changed"),
  ]);
}

/** An odd spelling shares its limits with the plain one. Registering it must buy no guesses at that customer. */
async function liftUnlessShared(context: Context, customer: Customer): Promise<void> {
  const other = await context.directory.findByUsername(looseUsername(customer.username));
  const ownsUsername = !other || other.id === customer.id;
  await liftPausesForNewPassword(context, context.db, customer, { isReset: false, ownsUsername });
}
