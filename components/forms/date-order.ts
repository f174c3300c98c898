import { dateParts } from "@/lib/rules/forms/inputs";
import { type Language, languages } from "@/lib/rules/languages";

type Order = (typeof dateParts)[number][];

function orderIn(language: Language): Order {
  const written = new Intl.DateTimeFormat(language).formatToParts(0).map(({ type }) => type);
  return dateParts.toSorted((one, other) => written.indexOf(one) - written.indexOf(other));
}

/** Day, month and year, as each language writes them. */
export const dateOrders = Object.fromEntries(
  languages.map((language) => [language, orderIn(language)]),
) as Record<Language, Order>;
