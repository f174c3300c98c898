import type { ShippedLanguage } from "@/lib/rules/languages";
import ar from "@/messages/ar.json";
import de from "@/messages/de.json";
import en from "@/messages/en.json";
import es from "@/messages/es.json";
import fr from "@/messages/fr.json";
import ja from "@/messages/ja.json";
import pt from "@/messages/pt.json";
import zh from "@/messages/zh.json";
import zhHant from "@/messages/zh-Hant.json";

export type Messages = typeof en;
export type MessageTree = { [key: string]: string | MessageTree };

/** Only the English is sure to have every message. */
export const shipped: Record<ShippedLanguage, MessageTree> & { en: Messages } = {
  en,
  es,
  fr,
  de,
  pt,
  ja,
  zh,
  "zh-Hant": zhHant,
  ar,
};

/** By dotted key, such as "identity.title". */
export function flatten(tree: MessageTree, prefix = ""): Record<string, string> {
  const entries = Object.entries(tree).flatMap(([key, value]) =>
    typeof value === "string" ? [[prefix + key, value]] : Object.entries(flatten(value, `${prefix}${key}.`)),
  );
  return Object.fromEntries(entries);
}
