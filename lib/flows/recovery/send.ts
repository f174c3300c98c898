import { and, eq, inArray } from "drizzle-orm";
import { recoveries } from "@/db/schema";
import { transaction } from "@/db/transaction";
import { generateCode } from "@/lib/base/code";
import { destinationsOf } from "@/lib/delivery/destinations";
import { findTrouble } from "@/lib/delivery/trouble";
import type { Context } from "@/lib/flows/context";
import { audit, auditRefusal } from "@/lib/records/audit/audit";
import { storeCode } from "@/lib/records/codes";
import { refundTries, takeTries } from "@/lib/records/limits/limits";
import { updateRecovery } from "@/lib/records/recoveries";
import type { Outcome } from "@/lib/rules/outcome";
import { pausedFor } from "@/lib/rules/outcome";
import { addMinutes, addSeconds, secondsBetween } from "@/lib/rules/time";
import { attemptAt } from "./guard";
import { noTriesLeft } from "./reset";
import type { Recovery } from "./state";

export type CodeRequest = {
  channel: string;
  /**
   * How many codes had been sent when the form was rendered. If more have been since, this is a second click.
   */
  codesSent?: number;
};

/** Step 3, and each resend. The customer picks a channel; the address comes from the record. */
export async function sendCode(context: Context, recovery: Recovery, request: CodeRequest): Promise<Outcome> {
  const attempt = attemptAt("send", recovery);
  const destination = destinationsOf(context, recovery.customer).find(
    ({ channel }) => channel === request.channel,
  );
  if (!destination)
    return auditRefusal(context, attempt, { reason: "channel.unavailable", field: "channel" });
  if (recovery.codeTries >= context.config.code.tries) return auditRefusal(context, attempt, noTriesLeft);

  const wait = secondsUntilResend(context, recovery);
  const isOtherChannel = destination.channel !== recovery.lastChannel;
  // Someone whose code is not getting through may turn to the other channel at once.
  if (wait > 0 && !(isOtherChannel && (await findTrouble(context, recovery)))) {
    const isSecondClick = request.codesSent !== undefined && request.codesSent < recovery.codesSent;
    if (!isSecondClick || isOtherChannel) {
      return auditRefusal(context, attempt, pausedFor(wait));
    }
    await audit(context, attempt, "step.repeated");
    return { ok: true };
  }

  const tries = await takeTries(context, [{ name: "codesPerAccount", subject: recovery.accountId }]);
  if (!tries.ok) return auditRefusal(context, attempt, ...tries.problems);

  const { length, minutes } = context.config.code;
  const [code, now] = [generateCode(length), context.now()];
  const expiresAt = addMinutes(now, minutes);
  const message = context.outbox.compose(destination, context.language, { kind: "code", code, minutes });
  await transaction(context.db, async (tx) => {
    const advanced = await updateRecovery(
      tx,
      recovery,
      now,
      {
        step: "reset",
        codesSent: recovery.codesSent + 1,
        lastCodeAt: now,
        lastChannel: destination.channel,
        language: context.language,
      },
      and(inArray(recoveries.step, ["send", "reset"]), eq(recoveries.codesSent, recovery.codesSent)),
    );
    if (!advanced)
      return Promise.all([audit(context, attempt, "step.repeated", tx), refundTries(tx, tries.counted)]);
    return Promise.all([
      audit(context, attempt, "ok", tx),
      storeCode(context, tx, recovery.id, code, expiresAt),
      context.outbox.queue(tx, message, {
        accountId: recovery.accountId,
        recoveryId: recovery.id,
        expiresAt,
      }),
    ]);
  });
  return { ok: true };
}

export function secondsUntilResend(context: Context, recovery: Recovery): number {
  if (!recovery.lastCodeAt) return 0;
  const allowedAt = addSeconds(recovery.lastCodeAt, context.config.limits.resendAfterSeconds);
  return Math.max(0, secondsBetween(context.now(), allowedAt));
}
