import type { Queryable } from "@/db/client";
import type { Customer } from "@/lib/rules/customer";
import { addMinutes } from "@/lib/rules/time";
import type { Services } from "./context";
import { noticeLifeMinutes } from "./notify";

export type AccountEvent = "password.reset" | "password.changed" | "questions.enrolled";

/** Tells the company's site, if it has asked to be told. The event exists only if the transaction commits. */
export async function announce(
  services: Services,
  tx: Queryable,
  customer: Customer,
  type: AccountEvent,
): Promise<void> {
  if (!services.env.WEBHOOK_URL) return;
  const now = services.now();
  const text = JSON.stringify({
    type,
    timestamp: now,
    data: { accountId: customer.id, username: customer.username },
  });
  await services.outbox.queue(
    tx,
    { channel: "webhook", kind: type, to: "", subject: "", text },
    { accountId: customer.id, expiresAt: addMinutes(now, noticeLifeMinutes) },
  );
}
