export type DateOrder = "dmy" | "mdy" | "ymd";

export const partsInOrder = {
  dmy: ["day", "month", "year"],
  mdy: ["month", "day", "year"],
  ymd: ["year", "month", "day"],
} as const;

/** How a locale writes a date. Undefined for a tag that is malformed or unknown. */
export function dateOrderIn(tag: string): DateOrder | undefined {
  try {
    if (Intl.DateTimeFormat.supportedLocalesOf(tag).length === 0) return undefined;
  } catch {
    return undefined;
  }
  const parts = new Intl.DateTimeFormat(tag, { calendar: "gregory" }).formatToParts(0);
  const first = parts.find(({ type }) => ["day", "month", "year"].includes(type))?.type;
  return first === "day" ? "dmy" : first === "month" ? "mdy" : "ymd";
}

/** The browser's tags that may decide the order, best first, and then the page's own language. */
export function dateLocales(language: string, preferred: string[]): string[] {
  const isOwn = (tag: string): boolean => tag.toLowerCase().split("-")[0] === language.split("-")[0];
  const regional = preferred.filter((tag) => isOwn(tag) && tag.includes("-"));
  // English stands in for every language that is not offered, and browsers add en-US to any list. So a Dutch
  // browser on an English page gets the Dutch order.
  const home = language === "en" ? preferred.slice(0, 1).filter((tag) => !isOwn(tag)) : [];
  return [...home, ...regional.slice(0, 1), language];
}
