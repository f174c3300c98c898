import { type Attempt, auditRefusal } from "@/lib/audit/audit";
import type { Context } from "@/lib/context";
import { unlessBusy } from "@/lib/hashing/unless-busy";
import type { Outcome } from "@/lib/outcome";
import { wasUsedBefore } from "@/lib/passwords/history";
import { findPasswordProblems, type NewPassword } from "@/lib/passwords/new-password";
import { replacePassword } from "@/lib/passwords/replace-password";
import { holdSession, type Session, startSession } from "@/lib/sign-in/sessions";
import { confirmPassword } from "./confirm-password";

/** Ends every session, and answers with a new one for the browser that made the change. */
export async function changePassword(
  context: Context,
  { customer, token }: Session,
  typed: NewPassword & { currentPassword: string },
): Promise<Outcome<{ token?: string }>> {
  const attempt: Attempt = { event: "account.password", accountId: customer.id };
  const problems = await findPasswordProblems(context, customer, typed);
  if (problems.length > 0) return auditRefusal(context, attempt, ...problems);

  return unlessBusy(context, attempt, async () => {
    const doubts = await confirmPassword(context, customer, typed.currentPassword);
    if (doubts.length > 0) return auditRefusal(context, attempt, ...doubts);
    if (await wasUsedBefore(context, customer, typed.password)) {
      return auditRefusal(context, attempt, { reason: "password.reused", field: "password" });
    }

    const outcome = await replacePassword(context, {
      customer,
      password: typed.password,
      attempt,
      isPermitted: (tx) => holdSession(tx, token),
    });
    if (!outcome.ok) return auditRefusal(context, attempt, ...outcome.problems);
    if (!outcome.replaced) return auditRefusal(context, attempt, { reason: "form.stale" });
    const changed = await context.directory.findById(customer.id);
    return { ok: true, token: changed && (await startSession(context, changed, "account")) };
  });
}
