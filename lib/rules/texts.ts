import { findLanguage, type Language } from "./languages";

/** A company's text: one for every language, or one for each language tag. */
export type Texts = string | Record<Language, string>;

/** The text in the closest language, or else in English, or else the first. */
export function textIn(texts: Texts, language: Language): string {
  if (typeof texts === "string") return texts;
  return findText(texts, language) ?? findText(texts, "en") ?? Object.values(texts)[0] ?? "";
}

/** The text for this tag, a parent, or another region or script. Undefined if none is in that language. */
export function findText(texts: Partial<Record<Language, string>>, language: Language): string | undefined {
  const closest = findLanguage(language, Object.keys(texts));
  return closest && texts[closest];
}
