import type { Queryable } from "@/db/client";
import type { Services } from "@/lib/context";
import type { Customer } from "@/lib/directory/directory";
import { addMinutes } from "@/lib/time";
import { noticeLifeMinutes } from "./notify";

export type AccountEvent = "password.reset" | "password.changed";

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
  await services.outbox.queueBody(
    tx,
    { accountId: customer.id, expiresAt: addMinutes(now, noticeLifeMinutes) },
    { channel: "webhook", kind: type, to: "", subject: "", text },
  );
}
