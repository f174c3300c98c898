import { createTranslator } from "next-intl";
import { findLanguage, type Language } from "@/lib/rules/languages";
import { addCustomFields, type CustomFieldSettings } from "./custom-fields";
import { pinEnglishPlurals } from "./english-plurals";
import { knownLanguages, type LanguageSettings, layersOf, layerWith } from "./layers";
import { type Messages, type MessageTree, shipped } from "./shipped";

type Translator = ReturnType<typeof createTranslator<Messages>>;
export type Words = { messages: Messages; t: Translator };
export type Wording = Record<Language, Words> & { en: Words };

type WordingSettings = LanguageSettings & {
  brand: { name: string };
  identity: {
    usernameIsEmail: boolean;
    usernameMayBeEmail?: boolean;
    lastNameIsFullName?: boolean;
    custom?: CustomFieldSettings;
  };
};

declare module "next-intl" {
  interface AppConfig {
    Locale: Language;
    Messages: Messages;
  }
}

/** Where the username is an email address, these messages are replaced by those. */
const forEmailLogin: Record<string, string> = {
  "fields.username.label": "fields.email.label",
  "fields.username.hint": "emailLogin.hint",
  "errors.username.missing": "errors.email.missing",
  "errors.signIn.wrong": "emailLogin.wrong",
};

const forFullName: Record<string, string> = {
  "fields.lastName.label": "fullName.label",
  "errors.lastName.missing": "fullName.missing",
};

function replacementsFor(identity: WordingSettings["identity"]): Record<string, string> {
  return {
    ...(identity.usernameMayBeEmail && { "fields.username.hint": "emailLogin.usernameHint" }),
    ...(identity.usernameIsEmail && forEmailLogin),
    ...(identity.lastNameIsFullName && forFullName),
  };
}

/** Every language's messages, with the company's own wording and its name filled in. */
export function prepareWording(settings: WordingSettings): Wording {
  const { brand, identity } = settings;
  const replacements = replacementsFor(identity);
  const company = escapeForMessage(brand.name);
  const entries = knownLanguages(settings).map((locale) => {
    const layers = layersOf(settings, locale);
    const isReworded = (key: string): boolean => layerWith(layers, key)?.source === "wording";
    const sourceOf = (key: string): string => (!isReworded(key) && replacements[key]) || key;
    const textOf = (key: string): string => {
      const layer = layerWith(layers, key);
      const text = layer?.texts[key] ?? key;
      return layer?.language === "en" && locale !== "en" ? pinEnglishPlurals(text) : text;
    };
    const reworded = mapMessages(shipped.en, (key) =>
      textOf(sourceOf(key)).replaceAll("{company}", () => company),
    ) as Messages;
    const messages = addCustomFields(reworded, locale, identity.custom ?? {}, escapeForMessage);
    return [locale, { messages, t: createTranslator({ locale, messages }) }];
  });
  return Object.fromEntries(entries);
}

/** A stored row can name a language whose file has since left the config. It gets its parent, or English. */
export function wordsIn(wording: Wording, language: Language): Words {
  return wording[language] ?? wording[findLanguage(language, Object.keys(wording)) ?? "en"] ?? wording.en;
}

function mapMessages(tree: MessageTree, map: (key: string) => string, prefix = ""): MessageTree {
  const entries = Object.entries(tree).map(([key, value]) => [
    key,
    typeof value === "string" ? map(prefix + key) : mapMessages(value, map, `${prefix}${key}.`),
  ]);
  return Object.fromEntries(entries);
}

/** In ICU messages an apostrophe quotes the characters that would be syntax. */
function escapeForMessage(text: string): string {
  return text.replaceAll("'", "''").replace(/[{}<][{}<']*/g, "'$&'");
}
