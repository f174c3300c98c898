import { type Language, languageNames, type NamedLanguage } from "@/lib/rules/languages";
import { knownLanguages, type LanguageSettings } from "./layers";

const shippedNames = new Map(Object.entries(languageNames));

/** What a language calls itself. Undefined if the runtime has no words in that language. */
export function findOwnName(language: Language): string | undefined {
  if (shippedNames.has(language)) return shippedNames.get(language);
  if (Intl.DisplayNames.supportedLocalesOf(language).length === 0) return undefined;
  const { baseName } = new Intl.Locale(language);
  const name = new Intl.DisplayNames(language, { type: "language", fallback: "none" }).of(baseName);
  // Georgian has capitals in Unicode, but never starts a word with one.
  return name?.replace(/^\P{Script=Georgian}/u, (first) => first.toLocaleUpperCase(language));
}

export function nameLanguages(
  settings: LanguageSettings,
  among: readonly Language[] = knownLanguages(settings),
): NamedLanguage[] {
  return among.map((language) => ({
    language,
    name: settings.languageFiles[language]?.name ?? shippedNames.get(language) ?? language,
  }));
}

export function namesByLanguage(settings: LanguageSettings): Record<Language, string> {
  return Object.fromEntries(nameLanguages(settings).map(({ language, name }) => [language, name]));
}
