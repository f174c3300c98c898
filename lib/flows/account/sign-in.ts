import type { Context } from "@/lib/flows/context";
import { unlessBusy } from "@/lib/flows/unless-busy";
import { type Attempt, audit, auditRefusal } from "@/lib/records/audit/audit";
import { cancelPassRequest } from "@/lib/records/pass-requests";
import { endSession, startSession } from "@/lib/records/sessions";
import type { Outcome } from "@/lib/rules/outcome";
import { checkCredentials } from "./password-check";

export function signIn(
  context: Context,
  typed: { username: string; password: string },
): Promise<Outcome<{ token: string }>> {
  return unlessBusy(context, { event: "signIn" }, async () => {
    if (!context.config.signIn.enabled)
      return auditRefusal(context, { event: "signIn" }, { reason: "form.outdated" });
    const checked = await checkCredentials(context, typed);
    if (!checked.ok) return auditRefusal(context, { event: "signIn" }, ...checked.problems);
    const { customer, isRight } = checked;
    const attempt: Attempt = { event: "signIn", accountId: customer?.id };
    if (!customer || !isRight) return auditRefusal(context, attempt, { reason: "signIn.wrong" });

    // Whoever knows the password needs no pass.
    await cancelPassRequest(context.db, customer.id, context.now());
    await audit(context, attempt, "ok");
    return { ok: true, token: await startSession(context, customer, "account") };
  });
}

export async function signOut(context: Context, token: string): Promise<void> {
  const accountId = await endSession(context.db, token);
  if (accountId) await audit(context, { event: "signOut", accountId }, "ok");
}
