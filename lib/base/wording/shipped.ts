import type { Language } from "@/lib/rules/languages";
import ar from "@/messages/ar.json";
import de from "@/messages/de.json";
import en from "@/messages/en.json";
import es from "@/messages/es.json";
import fr from "@/messages/fr.json";
import ja from "@/messages/ja.json";
import pt from "@/messages/pt.json";
import zh from "@/messages/zh.json";

export type Messages = typeof en;
export type MessageTree = { [key: string]: string | MessageTree };

export const shipped: Record<Language, Messages> = { en, es, fr, de, pt, ja, zh, ar };

/** By dotted key, such as "identity.title". */
export function flatten(tree: MessageTree, prefix = ""): Record<string, string> {
  const entries = Object.entries(tree).flatMap(([key, value]) =>
    typeof value === "string" ? [[prefix + key, value]] : Object.entries(flatten(value, `${prefix}${key}.`)),
  );
  return Object.fromEntries(entries);
}
