import type { Queryable } from "@/db/client";
import { destinationsOf } from "@/lib/delivery/destinations";
import type { Customer } from "@/lib/rules/customer";
import type { Template } from "@/lib/rules/message";
import { addMinutes } from "@/lib/rules/time";
import type { Context } from "./context";

/** Resend recognises a retry for a day. A later one could be delivered twice, so retries end before that. */
export const noticeLifeMinutes = 23 * 60;

export async function notifyEverywhere(
  context: Context,
  tx: Queryable,
  customer: Customer,
  template: Template,
): Promise<void> {
  const expiresAt = addMinutes(context.now(), noticeLifeMinutes);
  for (const destination of destinationsOf(context, customer)) {
    const message = context.outbox.compose(destination, context.language, template);
    await context.outbox.queue(tx, message, { accountId: customer.id, expiresAt });
  }
}
