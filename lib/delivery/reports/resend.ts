import { Webhook } from "standardwebhooks";
import { z } from "zod";
import { markUndelivered, type Report, type ReportResult, type ReportServices } from "./report";

/** Resend hands an email's tags back in each event about it. */
export const messageTag = "regain_message";

const failureEvent = z.object({
  type: z.enum(["email.bounced", "email.failed", "email.suppressed"]),
  data: z.object({
    tags: z.object({ [messageTag]: z.string() }),
    failed: z.object({ reason: z.string() }).optional().catch(undefined),
  }),
});

/** Resend publishes no list of its reasons, such as "reached_daily_quota", so they are told by their words. */
const accountFaults = ["quota", "key", "domain", "account"];

export async function handleResendReport(
  base: ReportServices,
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
    const fault = findAccountFault(event.data.failed?.reason ?? "");
    const failure = fault ? `failed_${fault}` : event.type.replace("email.", "");
    await markUndelivered(base, {
      id: event.data.tags[messageTag],
      provider: "resend",
      failure,
      needsOperator: !!fault,
    });
  }
  return "ok";
}

function findAccountFault(reason: string): string | undefined {
  const words = reason
    .toLowerCase()
    .replace(/\S*@\S*/g, "")
    .split(/[^a-z]+/);
  return words.includes("recipient") ? undefined : accountFaults.find((fault) => words.includes(fault));
}
