import { and, eq } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { passRequests } from "@/db/schema";
import { transaction } from "@/db/transaction";
import type { Context, Services } from "@/lib/flows/context";
import { notifyEverywhere } from "@/lib/flows/notify";
import { audit } from "@/lib/records/audit/audit";
import { fingerprintOf } from "@/lib/records/fingerprint";
import {
  dateUndatedWarnings,
  findDuePassRequests,
  isDue,
  type PassRequest,
} from "@/lib/records/pass-requests";
import { generatePass } from "@/lib/records/passes";
import type { Customer } from "@/lib/rules/customer";
import type { Language } from "@/lib/rules/languages";
import { passMinutes } from "@/lib/rules/pass-wait";
import { addMinutes } from "@/lib/rules/time";
import { cancelLinkOf } from "./pass-cancel";

/** The chore that sends each pass whose wait is over. Any number of instances may run it at once. */
export async function grantDuePasses(services: Services): Promise<void> {
  if (services.config.helpDesk.waitHours === undefined) return;
  await dateUndatedWarnings(services);
  for (const request of await findDuePassRequests(services)) {
    if (services.shutdown.signal.aborted) return;
    await grant({ ...services, address: "", language: request.language as Language }, request).catch(
      (fault) => services.log.error({ fault, accountId: request.accountId }, "cannot send a pass"),
    );
  }
}

async function grant(context: Context, request: PassRequest): Promise<void> {
  const customer = await context.directory.findById(request.accountId);
  const attempt = { event: "recovery.passGrant", accountId: request.accountId } as const;
  await transaction(context.db, async (tx) => {
    // A cancel, or another instance, may have got here since the request was read.
    const isThis = eq(passRequests.id, request.id);
    const [locked] = await tx
      .select({ id: passRequests.id })
      .from(passRequests)
      .where(and(isThis, isDue(context.now())))
      .for("update");
    if (!locked) return;

    if (customer && !customer.disabled && request.fingerprint === fingerprintOf(context, customer)) {
      await sendPass(context, tx, customer, request);
      await audit(context, attempt, "ok", tx);
    } else {
      await tx.delete(passRequests).where(isThis);
      await audit(context, attempt, "recovery.ended", tx);
    }
  });
}

/** Any earlier pass of the request stops working. */
export async function sendPass(
  context: Context,
  tx: Queryable,
  customer: Customer,
  { id, language }: PassRequest,
): Promise<void> {
  const { pass, digest } = generatePass(context.keys, customer.id);
  await tx
    .update(passRequests)
    .set({ stage: "sent", digest, expiresAt: addMinutes(context.now(), passMinutes) })
    .where(eq(passRequests.id, id));
  const template = { kind: "pass", code: pass, link: cancelLinkOf(context, id) } as const;
  await notifyEverywhere({ ...context, language: language as Language }, tx, customer, template, {
    passRequestId: id,
  });
}
