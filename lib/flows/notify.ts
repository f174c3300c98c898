import type { Queryable } from "@/db/client";
import { type Write, write } from "@/db/write";
import { destinationsOf } from "@/lib/delivery/destinations";
import { countTexts } from "@/lib/delivery/store";
import type { Customer } from "@/lib/rules/customer";
import { findLanguage, type Language } from "@/lib/rules/languages";
import type { Destination, Template } from "@/lib/rules/message";
import { addMinutes } from "@/lib/rules/time";
import type { Context } from "./context";

/** Resend recognises a retry for a day. A later one could be delivered twice, so retries end before that. */
export const noticeLifeMinutes = 23 * 60;

/** The notices that one person can cause again and again. */
const repeatable: Template["kind"][] = ["password-changed", "questions-changed", "answers-failed"];

type Options = { passRequestId?: string; isReset?: boolean; destinations?: Destination[] };

export async function notifyEverywhere(
  context: Context,
  tx: Queryable,
  customer: Customer,
  template: Template,
  options?: Options,
): Promise<void> {
  await write(tx, ...(await toNotifyEverywhere(context, tx, customer, template, options)));
}

export async function toNotifyEverywhere(
  context: Context,
  tx: Queryable,
  customer: Customer,
  template: Template,
  { passRequestId, isReset = false, destinations = destinationsOf(context, customer) }: Options = {},
): Promise<Write[]> {
  const expiresAt = addMinutes(context.now(), noticeLifeMinutes);
  const language = ownersLanguage(context, customer);
  // A customer with no other address is always told of a reset. Codes by text limit how many there can be.
  const isTextNeeded = !repeatable.includes(template.kind) || (isReset && destinations.length === 1);
  const hasText = destinations.some(({ channel }) => channel === "sms");
  const skipsText = hasText && !isTextNeeded && (await hasHadAllTexts(context, tx, customer));
  return destinations
    .filter(({ channel }) => !(skipsText && channel === "sms"))
    .map((destination) => context.outbox.compose(destination, language, template))
    .map((message) => context.outbox.toQueue(message, { passRequestId, accountId: customer.id, expiresAt }));
}

/**
 * A stranger may have chosen the request's language, so that the owner cannot read the warning. It is used
 * only if the record names no language.
 */
export function ownersLanguage({ config, language }: Context, customer: Customer): Language {
  if (!customer.language) return language;
  return findLanguage(customer.language, config.languages) ?? config.languages[0];
}

async function hasHadAllTexts({ config, now }: Context, tx: Queryable, { id }: Customer): Promise<boolean> {
  const { max, minutes } = config.limits.textNoticesPerAccount;
  return (await countTexts(tx, id, repeatable, addMinutes(now(), -minutes))) >= max;
}
