import type { Write } from "@/db/write";
import type { Customer } from "@/lib/rules/customer";
import { addMinutes } from "@/lib/rules/time";
import type { Services } from "./context";
import { noticeLifeMinutes } from "./notify";

export type AccountEvent = "password.reset" | "password.changed" | "questions.enrolled";

/** Tells the company's site, if it has asked to be told. */
export function toAnnounce(services: Services, customer: Customer, type: AccountEvent): Write | undefined {
  if (!services.env.WEBHOOK_URL) return undefined;
  const now = services.now();
  const text = JSON.stringify({
    type,
    timestamp: now,
    data: { accountId: customer.id, username: customer.username },
  });
  return services.outbox.toQueue(
    { channel: "webhook", kind: type, to: "", subject: "", text },
    { accountId: customer.id, expiresAt: addMinutes(now, noticeLifeMinutes) },
  );
}
