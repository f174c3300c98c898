/** The languages that ship in messages/. A config may add any other. */
export const languages = ["en", "es", "fr", "de", "pt", "ja", "zh", "zh-Hant", "ar"] as const;
export type ShippedLanguage = (typeof languages)[number];

/** A BCP 47 tag in its canonical form, such as "sv" or "pt-PT". */
export type Language = string;
export type NamedLanguage = { language: Language; name: string };

/** Each in its own words, for someone who cannot read the page that they are on. */
export const languageNames: Record<ShippedLanguage, string> = {
  en: "English",
  es: "Español",
  fr: "Français",
  de: "Deutsch",
  pt: "Português",
  ja: "日本語",
  zh: "简体中文",
  "zh-Hant": "繁體中文",
  ar: "العربية",
};

const rightToLeftScripts = new Set(
  "Adlm Arab Aran Gara Hebr Mand Mend Nkoo Rohg Samr Syrc Syre Syrj Syrn Thaa Yezi".split(" "),
);

export function directionOf(language: Language): "ltr" | "rtl" {
  return rightToLeftScripts.has(scriptOf(language)) ? "rtl" : "ltr";
}

/**
 * The closest to a tag from a browser or a record: the tag or a parent of it, else the same language
 * in the same script, else in any script. Reads "PT_br" as "pt-BR".
 */
export function findLanguage(
  tag: string | null | undefined,
  among: readonly Language[],
): Language | undefined {
  if (!tag) return undefined;
  const related = relatedTo(tag, among);
  if (related.length < 2) return related[0];
  const script = scriptOf(tag);
  return lineageOf(tag, related)[0] ?? related.find((other) => scriptOf(other) === script) ?? related[0];
}

/**
 * The tag itself and its parents, nearest first. A parent is in the same script, so that no page mixes two:
 * "zh-HK" has the parent "zh-Hant", but not "zh".
 */
export function lineageOf(tag: string, among: readonly Language[]): Language[] {
  const related = relatedTo(tag, among);
  const isSame = (other: Language): boolean => subtagsOf(other).join() === subtagsOf(tag).join();
  const isParent = (other: Language): boolean =>
    !isSame(other) &&
    detailsOf(other).every((detail) => detailsOf(tag).includes(detail)) &&
    scriptOf(other) === scriptOf(tag);
  const parents = related.filter(isParent).sort((a, b) => detailsOf(b).length - detailsOf(a).length);
  return [...related.filter(isSame), ...parents];
}

function relatedTo(tag: string, among: readonly Language[]): Language[] {
  const [wanted] = subtagsOf(tag);
  return among.filter((other) => subtagsOf(other)[0] === wanted);
}

function subtagsOf(tag: string): string[] {
  return tag.toLowerCase().split(/[-_]/);
}

/** The region and variants: all that follows the language, but for a script. */
function detailsOf(tag: string): string[] {
  return subtagsOf(tag)
    .slice(1)
    .filter((subtag) => !/^[a-z]{4}$/.test(subtag));
}

/** As named, or the usual one: "Hant" for "zh-TW". Empty for a tag that is malformed or unknown. */
function scriptOf(tag: string): string {
  try {
    return new Intl.Locale(tag.replaceAll("_", "-")).maximize().script ?? "";
  } catch {
    return "";
  }
}
