import type { Context } from "@/lib/flows/context";
import { type Attempt, audit, auditRefusal } from "@/lib/records/audit/audit";
import { fingerprintOf } from "@/lib/records/fingerprint";
import { startSession } from "@/lib/records/sessions";
import { idleMinutes } from "@/lib/rules/lifetime";
import type { Outcome } from "@/lib/rules/outcome";
import { attemptAt } from "./guard";
import { type Recovery, readVerifiedState } from "./state";

/** True after a reset that used no answers, until questions are set or the account changes again. */
export function offersEnrolment(context: Context, { enrolOffer, customer }: Recovery): boolean {
  return !customer.disabled && enrolOffer === fingerprintOf(context, customer);
}

/** Answers with a session that opens the questions form and nothing else. */
export async function acceptEnrolOffer(
  context: Context,
  recoveryToken: string | undefined,
  formRecoveryId: unknown,
): Promise<Outcome<{ token: string }>> {
  const { recovery } = await readVerifiedState(context, recoveryToken);
  const attempt: Attempt = { ...attemptAt("done", recovery), event: "recovery.enrolOffer" };
  if (!recovery || recovery.id !== formRecoveryId || !offersEnrolment(context, recovery)) {
    return auditRefusal(context, attempt, { reason: "link.invalid" });
  }
  await audit(context, attempt, "ok");
  return { ok: true, token: await startSession(context, recovery.customer, "enrolment", idleMinutes) };
}
