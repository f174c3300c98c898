import type { Queryable } from "@/db/client";
import { transaction } from "@/db/transaction";
import { write } from "@/db/write";
import type { Context } from "@/lib/flows/context";
import { type Attempt, auditRefusal, toAudit } from "@/lib/records/audit/audit";
import { refundOnFault, takeTries } from "@/lib/records/limits/limits";
import { spendRequestedPass } from "@/lib/records/pass-requests";
import { spendPass } from "@/lib/records/passes";
import { lockRecovery, toUpdateRecovery } from "@/lib/records/recoveries";
import type { Outcome } from "@/lib/rules/outcome";
import { attemptAt } from "./guard";
import type { Recovery } from "./state";

/** Step 2 by a pass. It has its own limit, because the tries at the answers may be used up. */
export async function presentPass(context: Context, recovery: Recovery, typed: string): Promise<Outcome> {
  const attempt: Attempt = { ...attemptAt("questions", recovery), event: "recovery.pass" };
  const tries = await takeTries(context, [{ name: "wrongPassesPerAccount", subject: recovery.accountId }]);
  if (!tries.ok) return auditRefusal(context, attempt, ...tries.problems);

  const present = async (tx: Queryable): Promise<"passed" | "wrong"> => {
    // The second of two clicks waits here for the first, and then finds the step passed.
    const isDue = await lockRecovery(tx, recovery, context.now());
    const passedBy = isDue ? await spendEitherPass(context, tx, recovery, typed) : undefined;
    if (isDue && !passedBy) return "wrong";
    await write(
      tx,
      isDue && toUpdateRecovery(context, recovery, { step: "send", passedBy }),
      toAudit(context, attempt, isDue ? "ok" : "step.repeated"),
      tries.toRefund,
    );
    return "passed";
  };
  const outcome = await refundOnFault(tries.refund, () => transaction(context.db, present));
  return outcome === "passed"
    ? { ok: true }
    : auditRefusal(context, attempt, { reason: "pass.wrong", field: "pass" });
}

async function spendEitherPass(
  context: Context,
  tx: Queryable,
  { customer, isDecoy }: Recovery,
  typed: string,
): Promise<"pass" | "wait" | undefined> {
  // A decoy makes the same queries, so that timing does not give it away, with a pass that is never right.
  const pass = isDecoy ? "" : typed;
  if (await spendPass(context, tx, customer.id, pass)) return "pass";
  if (context.config.helpDesk.waitHours === undefined) return undefined;
  return (await spendRequestedPass(context, tx, customer, pass)) ? "wait" : undefined;
}
