import type { Queryable } from "@/db/client";
import type { Context } from "@/lib/context";
import type { Customer } from "@/lib/directory/directory";
import { addMinutes } from "@/lib/time";
import { destinationsOf } from "./destinations";
import type { Content } from "./message";

/** Resend's idempotency keys last a day, so retries end before that. */
export const noticeLifeMinutes = 23 * 60;

export async function notifyEverywhere(
  context: Context,
  tx: Queryable,
  customer: Customer,
  content: Content,
): Promise<void> {
  const expiresAt = addMinutes(context.now(), noticeLifeMinutes);
  for (const destination of destinationsOf(context, customer)) {
    await context.outbox.queue(tx, {
      ...destination,
      accountId: customer.id,
      language: context.language,
      content,
      expiresAt,
    });
  }
}
