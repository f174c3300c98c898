import { ne } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { recoveries } from "@/db/schema";
import { afterCommit } from "@/db/transaction";
import { write } from "@/db/write";
import { looseUsername } from "@/lib/base/username";
import { toAnnounce } from "@/lib/flows/announce";
import type { Context } from "@/lib/flows/context";
import { toNotifyEverywhere } from "@/lib/flows/notify";
import { type Attempt, toAudit } from "@/lib/records/audit/audit";
import { toLiftPausesForNewPassword } from "@/lib/records/limits/pauses";
import { toDeletePassRequest } from "@/lib/records/pass-requests";
import { toWithdrawPass } from "@/lib/records/passes";
import { toRecordPasswordChange } from "@/lib/records/password-changes";
import { rememberPassword } from "@/lib/records/password-history";
import { toEndRecoveriesOf, toFinishRecovery } from "@/lib/records/recoveries";
import { toEndSessionsOf } from "@/lib/records/sessions";
import type { Customer } from "@/lib/rules/customer";
import { normaliseUsername } from "@/lib/rules/identity/text";

type NewPassword = {
  customer: Customer;
  attempt: Attempt;
  /** For the history. */
  hash?: string;
  /** The account's fingerprint with the new password, if that could be read. */
  fingerprint?: string;
};

/** The side effects of a new password, wherever it is stored. */
export async function recordNewPassword(
  context: Context,
  tx: Queryable,
  { customer, attempt, hash, fingerprint }: NewPassword,
): Promise<void> {
  const [{ recoveryId }, now] = [attempt, context.now()];
  const isReset = recoveryId !== undefined;
  const ownsUsername = looseUsername(customer.username) === normaliseUsername(customer.username);
  if (!ownsUsername)
    afterCommit(tx, () =>
      context.background.run("lifting a pause", () => liftUnlessShared(context, customer)),
    );
  if (hash) await rememberPassword(context, tx, customer, hash);
  await write(
    tx,
    isReset && toFinishRecovery(recoveryId, now, fingerprint),
    toEndRecoveriesOf(customer.id, now, isReset ? ne(recoveries.id, recoveryId) : undefined),
    toEndSessionsOf(customer.id),
    toWithdrawPass(customer.id),
    toDeletePassRequest(customer.id),
    toLiftPausesForNewPassword(context, customer, { isReset, ownsUsername }),
    toRecordPasswordChange(customer.id, now),
    toAudit(context, attempt, "ok"),
    ...(await toNotifyEverywhere(context, tx, customer, { kind: "password-changed" }, { isReset })),
    toAnnounce(context, customer, isReset ? "password.reset" : "password.changed"),
  );
}

/** An odd spelling shares its limits with the plain one. Registering it must buy no guesses at that customer. */
async function liftUnlessShared(context: Context, customer: Customer): Promise<void> {
  const other = await context.directory.findByUsername(looseUsername(customer.username));
  const ownsUsername = !other || other.id === customer.id;
  await write(context.db, toLiftPausesForNewPassword(context, customer, { isReset: false, ownsUsername }));
}
