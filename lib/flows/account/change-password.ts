import type { Context } from "@/lib/flows/context";
import { findPasswordProblems, type NewPassword } from "@/lib/flows/passwords/new-password";
import { replacePassword } from "@/lib/flows/passwords/replace-password";
import { unlessBusy } from "@/lib/flows/unless-busy";
import { type Attempt, auditRefusal } from "@/lib/records/audit/audit";
import { refundOnFault, takeTries } from "@/lib/records/limits/limits";
import { wasUsedBefore } from "@/lib/records/password-history";
import { lockSession, startSession } from "@/lib/records/sessions";
import type { Outcome } from "@/lib/rules/outcome";
import { confirmPassword } from "./confirm-password";
import type { Session } from "./session";

/** Ends every session, and returns a new one for the browser that made the change. */
export async function changePassword(
  context: Context,
  { customer, token }: Session,
  typed: NewPassword & { currentPassword: string },
): Promise<Outcome<{ token?: string }>> {
  const attempt: Attempt = { event: "account.password", accountId: customer.id };
  const problems = await findPasswordProblems(context, customer, typed);
  if (problems.length > 0) return auditRefusal(context, attempt, ...problems);

  return unlessBusy(context, attempt, async () => {
    const passwordProblems = await confirmPassword(context, customer, typed.currentPassword);
    if (passwordProblems.length > 0) return auditRefusal(context, attempt, ...passwordProblems);
    if (await wasUsedBefore(context, customer, typed.password)) {
      return auditRefusal(context, attempt, { reason: "password.reused", field: "password" });
    }

    const tries = await takeTries(context, [{ name: "passwordChangesPerAccount", subject: customer.id }]);
    if (!tries.ok) return auditRefusal(context, attempt, ...tries.problems);
    const outcome = await refundOnFault(tries.refund, () =>
      replacePassword(context, {
        customer,
        password: typed.password,
        attempt,
        isPermitted: (tx) => lockSession(tx, token),
      }),
    );
    const mayHaveChanged = outcome.ok ? outcome.replaced : outcome.problems[0]?.reason === "password.pending";
    if (!mayHaveChanged) await tries.refund();
    if (!outcome.ok) return auditRefusal(context, attempt, ...outcome.problems);
    if (!outcome.replaced) return auditRefusal(context, attempt, { reason: "form.stale" });
    const changed = await context.directory.findById(customer.id);
    return { ok: true, token: changed && (await startSession(context, changed, "account")) };
  });
}
