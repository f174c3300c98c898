import { transaction } from "@/db/transaction";
import { linkTokenLength } from "@/lib/base/keys/token";
import type { Context, Services } from "@/lib/flows/context";
import { audit, auditRefusal } from "@/lib/records/audit/audit";
import { cancelPassRequest, findPassRequestByToken } from "@/lib/records/pass-requests";
import { siteUrl } from "@/lib/rules/base-path";
import { type Outcome, refuse } from "@/lib/rules/outcome";

/** Derived with a key, so that the warning and the pass can hold the same link though it is not stored. */
export function cancelTokenOf({ index }: Services, requestId: string): string {
  return index("pass request", requestId).slice(0, linkTokenLength);
}

export function cancelLinkOf(services: Services, requestId: string): string {
  return siteUrl(services.appUrl, `/cancel-pass?token=${cancelTokenOf(services, requestId)}`);
}

/** The owner's answer to a warning. */
export async function cancelPassByLink(context: Context, token: string): Promise<Outcome> {
  const request = await findPassRequestByToken(context, token);
  const attempt = { event: "recovery.passCancel", accountId: request?.accountId } as const;
  if (!request) return auditRefusal(context, attempt, { reason: "link.invalid" });
  return transaction(context.db, async (tx) => {
    // A reset with this pass may have finished meanwhile. The owner must not be told that it was stopped.
    const wasCancelled = await cancelPassRequest(tx, request.accountId, context.now());
    await audit(context, attempt, wasCancelled ? "ok" : "link.invalid", tx);
    return wasCancelled ? { ok: true } : refuse({ reason: "link.invalid" });
  });
}
