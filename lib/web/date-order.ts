import Negotiator from "negotiator";
import QuickLRU from "quick-lru";
import type { Config } from "@/lib/base/config/config";
import { findMessage, layersOf } from "@/lib/base/wording/layers";
import type { Context } from "@/lib/flows/context";
import { type DateOrder, dateLocales, dateOrderIn } from "@/lib/rules/identity/date-order";
import { isDateField } from "@/lib/rules/identity/fields";
import type { Language } from "@/lib/rules/languages";
import { textIn } from "@/lib/rules/texts";

// Asking Intl is slow, and the tags come from the client, so the answers are kept within a bound.
const ordersByTag = new QuickLRU<string, DateOrder | undefined>({ maxSize: 200 });

/** A year, or three numbers. "On page 2" is no date. */
const looksLikeDate = /\d{4}|YY|\d+\D{1,3}\d+\D{1,3}\d+/i;

export function chooseDateOrder(
  { config, language }: Pick<Context, "config" | "language">,
  acceptLanguage: string,
): DateOrder {
  // A company's own example is written for the language's order. Above other inputs, it would mislead.
  const isFixed = listDateHints(config, language).some(
    (hint) => looksLikeDate.test(hint) && !/\{\s*example\b/.test(hint),
  );
  const preferred = new Negotiator({ headers: { "accept-language": acceptLanguage } }).languages();
  return (
    dateLocales(language, isFixed ? [] : preferred)
      .map(cachedOrderIn)
      .find(Boolean) ?? "dmy"
  );
}

function listDateHints(config: Config, language: Language): string[] {
  const { fields, custom } = config.identity;
  return fields
    .filter((field) => isDateField(field, custom))
    .map(
      (field) =>
        findMessage(layersOf(config, language), `fields.${field}.hint`) ??
        textIn(custom?.[field]?.hint ?? "", language),
    );
}

function cachedOrderIn(tag: string): DateOrder | undefined {
  if (!ordersByTag.has(tag)) ordersByTag.set(tag, dateOrderIn(tag));
  return ordersByTag.get(tag);
}
