import type { Queryable } from "@/db/client";
import { destinationsOf } from "@/lib/delivery/destinations";
import type { Customer } from "@/lib/rules/customer";
import { findLanguage } from "@/lib/rules/languages";
import type { Destination, Template } from "@/lib/rules/message";
import { addMinutes } from "@/lib/rules/time";
import type { Context } from "./context";

/** Resend recognises a retry for a day. A later one could be delivered twice, so retries end before that. */
export const noticeLifeMinutes = 23 * 60;

export async function notifyEverywhere(
  context: Context,
  tx: Queryable,
  customer: Customer,
  template: Template,
  {
    passRequestId,
    destinations = destinationsOf(context, customer),
  }: { passRequestId?: string; destinations?: Destination[] } = {},
): Promise<void> {
  const expiresAt = addMinutes(context.now(), noticeLifeMinutes);
  for (const destination of destinations) {
    const message = context.outbox.compose(destination, context.language, template);
    await context.outbox.queue(tx, message, { passRequestId, accountId: customer.id, expiresAt });
  }
}

/** A stranger may have chosen the request's language, so the one on file comes first. */
export function inOwnersLanguage(context: Context, customer: Customer): Context {
  return {
    ...context,
    language: findLanguage(customer.language, context.config.languages) ?? context.language,
  };
}
