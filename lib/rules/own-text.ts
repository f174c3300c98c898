/** A company's own words: one text for everyone, or one for each language tag. */
export type OwnText = string | Record<string, string>;

/** Falls back from a tag to its parents, then to English, then to the first that is given. */
export function inLanguage(text: OwnText, language: string): string {
  if (typeof text === "string") return text;
  const byTag = new Map(Object.entries(text).map(([tag, words]) => [tag.toLowerCase(), words]));
  const parts = language.toLowerCase().split("-");
  const tags = [...parts.map((_, cut) => parts.slice(0, parts.length - cut).join("-")), "en"];
  return tags.map((tag) => byTag.get(tag)).find(Boolean) ?? Object.values(text)[0] ?? "";
}
