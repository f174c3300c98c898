import { createTranslator } from "next-intl";
import { type Language, languages } from "@/lib/rules/languages";
import { addCustomFields, type CustomFieldSettings } from "./custom-fields";
import { flatten, type Messages, type MessageTree, shipped } from "./shipped";

type Translator = ReturnType<typeof createTranslator<Messages>>;
export type Wording = Record<Language, { messages: Messages; t: Translator }>;

type WordingSettings = {
  brand: { name: string };
  identity: {
    usernameIsEmail: boolean;
    usernameMayBeEmail?: boolean;
    lastNameIsFullName?: boolean;
    custom?: CustomFieldSettings;
  };
  wording: Partial<Record<Language, Record<string, string>>>;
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
export function prepareWording({ brand, identity, wording }: WordingSettings): Wording {
  const replacements = replacementsFor(identity);
  const company = escapeForMessage(brand.name);
  const entries = languages.map((locale) => {
    const own = wording[locale] ?? {};
    const texts = { ...flatten(shipped[locale]), ...own };
    const sourceOf = (key: string): string => (!own[key] && replacements[key]) || key;
    const reworded = mapMessages(shipped[locale], (key, text) =>
      (texts[sourceOf(key)] ?? text).replaceAll("{company}", () => company),
    ) as Messages;
    const messages = addCustomFields(reworded, locale, identity.custom ?? {}, escapeForMessage);
    return [locale, { messages, t: createTranslator({ locale, messages }) }];
  });
  return Object.fromEntries(entries);
}

function mapMessages(
  tree: MessageTree,
  map: (key: string, text: string) => string,
  prefix = "",
): MessageTree {
  const entries = Object.entries(tree).map(([key, value]) => [
    key,
    typeof value === "string" ? map(prefix + key, value) : mapMessages(value, map, `${prefix}${key}.`),
  ]);
  return Object.fromEntries(entries);
}

/** In ICU messages an apostrophe quotes the characters that would be syntax. */
function escapeForMessage(text: string): string {
  return text.replaceAll("'", "''").replace(/[{}<][{}<']*/g, "'$&'");
}
