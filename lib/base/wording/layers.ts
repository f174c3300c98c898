import { type Language, languages, lineageOf } from "@/lib/rules/languages";
import { flatten, shipped } from "./shipped";

type Texts = Record<string, string>;

export type LanguageSettings = {
  languageFiles: Record<Language, { name: string; messages: Texts }>;
  wording: Partial<Record<Language, Texts>>;
};

/** One source of a language's messages, by dotted key. */
export type Layer = { language: Language; source: "wording" | "file" | "shipped"; texts: Texts };

const shippedTexts = new Map(Object.entries(shipped).map(([language, tree]) => [language, flatten(tree)]));

/** Shipped or from a file, whether on offer or not. */
export function knownLanguages({ languageFiles }: { languageFiles: Record<Language, unknown> }): Language[] {
  return [...new Set([...languages, ...Object.keys(languageFiles)])];
}

/** Where a language's messages come from, in order: the language itself, its parents, then English. */
export function layersOf(settings: LanguageSettings, wanted: Language): Layer[] {
  const lineage = new Set([...lineageOf(wanted, knownLanguages(settings)), "en"]);
  return [...lineage].flatMap((language): Layer[] => [
    { language, source: "wording", texts: settings.wording[language] ?? {} },
    { language, source: "file", texts: settings.languageFiles[language]?.messages ?? {} },
    { language, source: "shipped", texts: shippedTexts.get(language) ?? {} },
  ]);
}

export function layerWith(layers: Layer[], key: string): Layer | undefined {
  return layers.find(({ texts }) => Object.hasOwn(texts, key));
}

export function findMessage(layers: Layer[], key: string): string | undefined {
  return layerWith(layers, key)?.texts[key];
}
