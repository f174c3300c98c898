import { Webhook } from "standardwebhooks";
import { z } from "zod";
import type { BaseServices } from "@/lib/base/services";
import { markUndelivered, type Report, type ReportResult } from "./report";

/** Resend hands an email's tags back in each event about it. */
export const messageTag = "regain_message";

const failureEvent = z.object({
  type: z.enum(["email.bounced", "email.failed", "email.suppressed"]),
  data: z.object({ tags: z.object({ [messageTag]: z.string() }) }),
});

export async function handleResendReport(
  base: BaseServices,
  { headers, body }: Report,
): Promise<ReportResult> {
  const secret = base.env.RESEND_WEBHOOK_SECRET;
  if (!secret) return "not_configured";
  const signed = ["id", "timestamp", "signature"].map((name) => [
    `webhook-${name}`,
    headers.get(`svix-${name}`) ?? "",
  ]);
  let payload: unknown;
  try {
    payload = new Webhook(secret).verify(body, Object.fromEntries(signed));
  } catch {
    return "bad_signature";
  }
  // The account's other events, and its other senders' mail, arrive here too.
  const event = failureEvent.safeParse(payload).data;
  if (event) {
    const failure = event.type.replace("email.", "");
    await markUndelivered(base, { id: event.data.tags[messageTag], provider: "resend", failure });
  }
  return "ok";
}
