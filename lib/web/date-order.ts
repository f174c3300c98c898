import Negotiator from "negotiator";
import QuickLRU from "quick-lru";
import { findMessage, layersOf } from "@/lib/base/wording/layers";
import type { Context } from "@/lib/flows/context";
import { type DateOrder, dateLocales, dateOrderIn } from "@/lib/rules/identity/date-order";

// Asking Intl is slow, and the tags come from the client, so the answers are kept within a bound.
const ordersByTag = new QuickLRU<string, DateOrder | undefined>({ maxSize: 200 });

export function chooseDateOrder(
  { config, language }: Pick<Context, "config" | "language">,
  acceptLanguage: string,
): DateOrder {
  // A company's own example is written for the language's order. Above other inputs, it would mislead.
  const ownHint = findMessage(layersOf(config, language), "fields.dateOfBirth.hint") ?? "";
  const isFixed = /\d|YY/i.test(ownHint) && !/\{\s*example\b/.test(ownHint);
  const preferred = new Negotiator({ headers: { "accept-language": acceptLanguage } }).languages();
  return (
    dateLocales(language, isFixed ? [] : preferred)
      .map(cachedOrderIn)
      .find(Boolean) ?? "dmy"
  );
}

function cachedOrderIn(tag: string): DateOrder | undefined {
  if (!ordersByTag.has(tag)) ordersByTag.set(tag, dateOrderIn(tag));
  return ordersByTag.get(tag);
}
