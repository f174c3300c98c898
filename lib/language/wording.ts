import { createTranslator } from "next-intl";
import type { Config } from "@/lib/config/config";
import en from "@/messages/en.json";
import { type Language, languages } from "./languages";

export type Messages = typeof en;
export type Translator = ReturnType<typeof createTranslator<Messages>>;
export type Wording = Record<Language, { messages: Messages; t: Translator }>;

declare module "next-intl" {
  interface AppConfig {
    Locale: Language;
    Messages: Messages;
  }
}

const shipped: Record<Language, Messages> = { en };

/** Every language's messages, with the company's name filled in. */
export function prepareWording({ brand }: Config): Wording {
  const company = escapeForMessage(brand.name);
  const entries = languages.map((locale) => {
    const messages: Messages = JSON.parse(JSON.stringify(shipped[locale]), (_, value: unknown) =>
      typeof value === "string" ? value.replaceAll("{company}", () => company) : value,
    );
    return [locale, { messages, t: createTranslator({ locale, messages }) }];
  });
  return Object.fromEntries(entries);
}

/** In ICU messages an apostrophe quotes the characters that would be syntax. */
function escapeForMessage(text: string): string {
  return text.replaceAll("'", "''").replace(/[{}<][{}<']*/g, "'$&'");
}
