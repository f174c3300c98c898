/** A company's text: one for every language, or one for each language tag. */
export type Texts = string | Record<string, string>;

/** The text for this tag, or else for its nearest parent ("pt" for "pt-BR"), or English, or the first. */
export function textIn(texts: Texts, language: string): string {
  if (typeof texts === "string") return texts;
  const byTag = new Map(Object.entries(texts).map(([tag, text]) => [tag.toLowerCase(), text]));
  const subtags = language.toLowerCase().split("-");
  const tags = subtags.map((_, dropped) => subtags.slice(0, subtags.length - dropped).join("-"));
  return [...tags, "en"].map((tag) => byTag.get(tag)).find(Boolean) ?? Object.values(texts)[0] ?? "";
}
