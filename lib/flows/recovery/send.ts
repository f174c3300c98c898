import { and, eq, inArray } from "drizzle-orm";
import { recoveries } from "@/db/schema";
import { commitIf } from "@/db/transaction";
import { write } from "@/db/write";
import { generateCode } from "@/lib/base/code";
import { destinationsOf } from "@/lib/delivery/destinations";
import { findTrouble } from "@/lib/delivery/trouble";
import type { Context } from "@/lib/flows/context";
import { audit, auditRefusal, toAudit } from "@/lib/records/audit/audit";
import { toStoreCode } from "@/lib/records/codes";
import {
  type LimitKey,
  refundOnFault,
  secondsPaused,
  type Tries,
  takeTries,
} from "@/lib/records/limits/limits";
import { toUpdateRecovery } from "@/lib/records/recoveries";
import { latestExpiry } from "@/lib/rules/lifetime";
import type { Destination } from "@/lib/rules/message";
import { type Outcome, type Problem, pausedFor } from "@/lib/rules/outcome";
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
  const destinations = destinationsOf(context, recovery.customer);
  const destination = destinations.find(({ channel }) => channel === request.channel);
  if (!destination)
    return auditRefusal(context, attempt, { reason: "channel.unavailable", field: "channel" });
  if (recovery.codeTries >= context.config.code.tries) return auditRefusal(context, attempt, noTriesLeft);

  const wait = secondsUntilResend(context, recovery);
  const isOtherChannel = destination.channel !== recovery.lastChannel;
  // Someone whose code is not getting through may turn to the other channel at once.
  if (wait > 0 && !(isOtherChannel && findTrouble(context, recovery))) {
    const isSecondClick = request.codesSent !== undefined && request.codesSent < recovery.codesSent;
    if (!isSecondClick || isOtherChannel) {
      return auditRefusal(context, attempt, pausedFor(wait));
    }
    await audit(context, attempt, "step.repeated");
    return { ok: true };
  }

  const subject = recovery.accountId;
  const codes: LimitKey = { name: "codesPerAccount", subject };
  const texts: LimitKey = { name: "textCodesPerAccount", subject };
  const tries = await takeTries(context, destination.channel === "sms" ? [codes, texts] : [codes]);
  if (!tries.ok) {
    const canUseEmail = destinations.length > 1 && (await secondsPaused(context, [codes])) === 0;
    const problems: Problem[] = canUseEmail
      ? [{ reason: "channel.usedUp", field: "channel" }]
      : tries.problems;
    return auditRefusal(context, attempt, ...problems);
  }
  await refundOnFault(tries.refund, () => queueCode(context, recovery, destination, tries));
  return { ok: true };
}

async function queueCode(
  context: Context,
  recovery: Recovery,
  destination: Destination,
  tries: Tries,
): Promise<void> {
  const attempt = attemptAt("send", recovery);
  const [code, now] = [generateCode(context.config.code.length), context.now()];
  const minutes = codeMinutes(context, recovery);
  const expiresAt = addMinutes(now, minutes);
  const message = context.outbox.compose(destination, context.language, { kind: "code", code, minutes });
  const { id: recoveryId, accountId, codesSent } = recovery;
  const advance = toUpdateRecovery(
    context,
    recovery,
    {
      step: "reset",
      codesSent: codesSent + 1,
      lastCodeAt: now,
      lastChannel: destination.channel,
      language: context.language,
      expiresAt,
    },
    and(inArray(recoveries.step, ["send", "reset"]), eq(recoveries.codesSent, codesSent)),
  );
  const isQueued = await commitIf(context.db, (tx) =>
    write(
      tx,
      advance,
      toAudit(context, attempt, "ok"),
      toStoreCode(context, recoveryId, code, expiresAt),
      context.outbox.toQueue(message, { accountId, recoveryId, expiresAt }),
    ),
  );
  if (!isQueued) await write(context.db, toAudit(context, attempt, "step.repeated"), tries.toRefund);
}

/** How long a code would work if it were sent now. It cannot outlive its recovery, so no message promises that. */
export function codeMinutes({ config, now }: Context, { startedAt }: Recovery): number {
  const minutesLeft = Math.floor(secondsBetween(now(), latestExpiry(startedAt)) / 60);
  return Math.min(config.code.minutes, Math.max(1, minutesLeft));
}

export function secondsUntilResend(context: Context, recovery: Recovery): number {
  if (!recovery.lastCodeAt) return 0;
  const allowedAt = addSeconds(recovery.lastCodeAt, context.config.limits.resendAfterSeconds);
  return Math.max(0, secondsBetween(context.now(), allowedAt));
}
