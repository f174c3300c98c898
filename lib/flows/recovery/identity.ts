import { randomUUID } from "node:crypto";
import { recoveries } from "@/db/schema";
import { write } from "@/db/write";
import { createToken, hashToken } from "@/lib/base/keys/token";
import type { Context } from "@/lib/flows/context";
import { type Attempt, auditRefusal, toAudit } from "@/lib/records/audit/audit";
import { fingerprintOf } from "@/lib/records/fingerprint";
import { refundOnFault } from "@/lib/records/limits/limits";
import { toEndRecovery } from "@/lib/records/recoveries";
import { readFacts } from "@/lib/rules/forms/read-facts";
import { expiryAfterActivity } from "@/lib/rules/lifetime";
import type { Outcome } from "@/lib/rules/outcome";
import type { Step } from "@/lib/rules/steps";
import { decoyAccountId, inEvenTime } from "./decoy";
import { takeIdentityTry } from "./identity-tries";
import { matchesFacts } from "./match";
import { maySkipQuestions } from "./skip";
import { noteIfStuck } from "./stuck";

type Typed = Record<string, string>;
type Cookies = { previousToken?: string; device?: string };
type Started = Outcome<{ token: string; step: Step }>;

/** Step 1. A match starts a recovery and ends this browser's previous one. Those of other browsers go on. */
export function proveIdentity(context: Context, typed: Typed, cookies: Cookies = {}): Promise<Started> {
  return inEvenTime(context, () => checkIdentity(context, typed, cookies));
}

async function checkIdentity(
  context: Context,
  typed: Typed,
  { previousToken, device }: Cookies,
): Promise<Started> {
  const event = "recovery.identity";
  const read = readFacts(context.config.identity, typed, context.now());
  if (!read.ok) return auditRefusal(context, { event }, ...read.problems);
  const { facts } = read;

  const username = typed.username ?? "";
  const tries = await takeIdentityTry(context, username, device);
  if (!tries.ok) return auditRefusal(context, { event }, ...tries.problems);

  const { onMismatch } = context.config.identity;
  const customer = await refundOnFault(tries.refund, () => context.directory.findByUsername(username));
  // An unknown username must take as long as a known one, so the facts are then compared with themselves.
  const isMatch = matchesFacts(context.config.identity, customer ?? facts, facts);
  const isOpen = !customer?.disabled && (tries.onlyFor === undefined || tries.onlyFor === customer?.id);
  const matched = isMatch && isOpen ? customer : undefined;
  const attempt: Attempt = { event, accountId: customer?.id };
  if (!matched && onMismatch === "error") {
    const refusal = await auditRefusal(context, attempt, { reason: "identity.mismatch" });
    noteIfStuck(context, { customer });
    return refusal;
  }

  const [id, token, now] = [randomUUID(), createToken(), context.now()];
  const skips = matched !== undefined && (await maySkipQuestions(context, matched.id));
  const step = skips ? "send" : "questions";
  const decoyId = decoyAccountId(context, facts, customer);
  const recovery = context.db.insert(recoveries).values({
    id,
    tokenHash: hashToken(token),
    accountId: matched?.id ?? decoyId,
    isDecoy: !matched,
    fingerprint: matched ? fingerprintOf(context, matched) : "",
    step,
    passedBy: skips ? "skip" : null,
    language: context.language,
    startedAt: now,
    expiresAt: expiryAfterActivity(now, now),
  });
  await refundOnFault(tries.refund, () =>
    write(
      context.db,
      previousToken !== undefined && toEndRecovery(previousToken, now),
      recovery,
      toAudit(context, { ...attempt, recoveryId: id }, matched ? "ok" : "identity.mismatch"),
      skips && toAudit(context, { ...attempt, event: "recovery.skip", recoveryId: id }, "ok"),
      // With decoys on, a guesser could spot the right details by their never using up a try. So no refund.
      onMismatch === "error" && tries.toRefund,
    ),
  );
  noteIfStuck(context, { customer, recoveryId: matched && id, skips });
  return { ok: true, token, step };
}
