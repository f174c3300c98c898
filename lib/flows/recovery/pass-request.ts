// Getting a pass by waiting: the request (this file), the pass (pass-grant.ts) and the cancel (pass-cancel.ts).

import { randomUUID } from "node:crypto";
import type { Queryable } from "@/db/client";
import { passRequests } from "@/db/schema";
import { transaction } from "@/db/transaction";
import { write } from "@/db/write";
import { hashToken } from "@/lib/base/keys/token";
import { destinationsOf } from "@/lib/delivery/destinations";
import type { Context } from "@/lib/flows/context";
import { notifyEverywhere } from "@/lib/flows/notify";
import { type Attempt, audit, auditRefusal } from "@/lib/records/audit/audit";
import { fingerprintOf } from "@/lib/records/fingerprint";
import { countTries, type LimitKey, secondsPaused } from "@/lib/records/limits/limits";
import { findPassRequest, toDeletePassRequest } from "@/lib/records/pass-requests";
import { lockPassword } from "@/lib/records/password-lock";
import { toUpdateRecovery } from "@/lib/records/recoveries";
import type { Customer } from "@/lib/rules/customer";
import { type Outcome, pausedFor, refuse } from "@/lib/rules/outcome";
import type { PassWait } from "@/lib/rules/pass-wait";
import { addSeconds, secondsBetween } from "@/lib/rules/time";
import { hasDecoys } from "./decoy";
import { attemptAt } from "./guard";
import { cancelLinkOf, cancelTokenOf } from "./pass-cancel";
import { sendPass } from "./pass-grant";
import type { Recovery } from "./state";

/** A request that has led to no pass this long after its wait is forgotten. */
const graceSeconds = 7 * 24 * 60 * 60;

/** Undefined where waiting is not a way in: it is turned off, or there is nowhere to send a pass. */
export async function describePassWait(context: Context, recovery: Recovery): Promise<PassWait | undefined> {
  const { waitHours } = context.config.helpDesk;
  if (waitHours === undefined) return undefined;
  const hours = Math.ceil(waitHours);
  // With decoys on, the page must not depend on the account, which a decoy does not have.
  if (hasDecoys(context)) return { state: recovery.hasAskedForPass ? "asked" : "offered", hours };
  if (destinationsOf(context, recovery.customer).length === 0) return undefined;

  const request = await findPassRequest(context, context.db, recovery.customer);
  if (request && !request.isUndelivered) {
    if (request.stage === "sent") return { state: "sent" };
    const seconds = request.dueAt ? secondsBetween(context.now(), request.dueAt) : request.waitSeconds;
    return { state: "waiting", hours: Math.max(1, Math.ceil(seconds / 3600)) };
  }
  const seconds = await secondsPaused(context, limitOn(recovery.customer));
  if (seconds > 0) return { state: "paused", seconds };
  return request ? { state: "undelivered" } : { state: "offered", hours };
}

export async function requestPass(context: Context, recovery: Recovery): Promise<Outcome> {
  const attempt: Attempt = { ...attemptAt("questions", recovery), event: "recovery.passRequest" };
  const { waitHours } = context.config.helpDesk;
  if (waitHours === undefined) return auditRefusal(context, attempt, { reason: "form.outdated" });
  await write(context.db, toUpdateRecovery(context, recovery, { hasAskedForPass: true }));

  const start = (): Promise<Outcome> => startWait(context, recovery.customer, attempt, waitHours);
  if (!hasDecoys(context)) return start();
  // The reply must be the same for a decoy, and take as long. So it does not wait to learn the outcome.
  context.background.run("pass request", () =>
    recovery.isDecoy ? audit(context, attempt, "identity.mismatch") : start(),
  );
  return { ok: true };
}

/** If there is a request already, its clock runs on, and its message is sent again only if it failed. */
async function startWait(
  context: Context,
  customer: Customer,
  attempt: Attempt,
  hours: number,
): Promise<Outcome> {
  if (destinationsOf(context, customer).length === 0) {
    return auditRefusal(context, attempt, { reason: "channel.unavailable" });
  }
  return transaction(context.db, async (tx) => {
    // Two requests at once would both find none, and both warn the owner.
    await lockPassword(tx, customer.id);
    const existing = await findPassRequest(context, tx, customer);
    if (existing && !existing.isUndelivered) {
      await audit(context, attempt, "step.repeated", tx);
      return { ok: true };
    }
    const seconds = await secondsPaused(context, limitOn(customer), tx);
    if (seconds > 0) {
      await audit(context, attempt, "limit.reached", tx);
      return refuse(pausedFor(seconds));
    }

    await countTries(context, tx, limitOn(customer));
    if (existing?.stage === "sent") await sendPass(context, tx, customer, existing);
    else await sendWarning(context, tx, customer, hours);
    await audit(context, attempt, "ok", tx);
    return { ok: true };
  });
}

/** Replaces whatever request the account had. Its wait had not begun, or is over. */
async function sendWarning(
  context: Context,
  tx: Queryable,
  customer: Customer,
  hours: number,
): Promise<void> {
  const [id, waitSeconds] = [randomUUID(), Math.ceil(hours * 3600)];
  await write(tx, toDeletePassRequest(customer.id));
  await tx.insert(passRequests).values({
    id,
    accountId: customer.id,
    cancelTokenHash: hashToken(cancelTokenOf(context, id)),
    fingerprint: fingerprintOf(context, customer),
    language: context.language,
    waitSeconds,
    stage: "waiting",
    expiresAt: addSeconds(context.now(), waitSeconds + graceSeconds),
  });
  const template = { kind: "pass-requested", link: cancelLinkOf(context, id), hours } as const;
  await notifyEverywhere(context, tx, customer, template, { passRequestId: id });
}

function limitOn({ id }: Customer): LimitKey[] {
  return [{ name: "passRequestsPerAccount", subject: id }];
}
