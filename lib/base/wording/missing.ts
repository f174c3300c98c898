import type { Language } from "@/lib/rules/languages";
import { knownLanguages, type LanguageSettings, layersOf, layerWith } from "./layers";
import { flatten, shipped } from "./shipped";

type Coverage = { own: string[]; inherited: string[]; missing: string[] };

/** Every key, by whether a language has its own text, takes a parent's, or shows English in its place. */
export function coverageOf(settings: LanguageSettings, language: Language): Coverage {
  const layers = layersOf(settings, language);
  const isEnglish = language.split("-")[0] === "en";
  const coverage: Coverage = { own: [], inherited: [], missing: [] };
  for (const key of Object.keys(flatten(shipped.en))) {
    const from = layerWith(layers, key)?.language;
    if (from === language) coverage.own.push(key);
    else if (from !== "en" || isEnglish) coverage.inherited.push(key);
    else coverage.missing.push(key);
  }
  return coverage;
}

/** Each missing key once, under the languages that lack it. Empty if nothing is missing. */
export function describeMissing(settings: LanguageSettings): string[] {
  const lackedBy = new Map<string, Language[]>();
  for (const language of knownLanguages(settings)) {
    for (const key of coverageOf(settings, language).missing) {
      lackedBy.set(key, [...(lackedBy.get(key) ?? []), language]);
    }
  }
  const groups = Map.groupBy(lackedBy.keys(), (key) => lackedBy.get(key)?.join(", "));
  return [...groups].flatMap(([lacking, keys]) => [
    `Missing in ${lacking}, and shown in English:`,
    ...keys.map((key) => `  ${key}`),
  ]);
}
