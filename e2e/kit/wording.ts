import type { CustomKind, IdentityField, Language } from "./names";

/** What a running demo says in one language, as /dev/wording serves it. */
export type Wording = {
  /** The details that step 1 asks for. */
  fields: (IdentityField | (string & {}))[];
  /** The company's own fields. */
  customKinds?: Record<string, CustomKind>;
  /** By dotted key, such as "form.continue". A placeholder stands as "{number}". */
  messages: Record<string, string>;
  /** The catalogue's questions, by their English text. */
  questions: Record<string, string>;
  languageNames: Record<Language, string>;
};

export type Values = Record<string, string | number>;

export function say({ messages }: Wording, key: string, values: Values = {}): string {
  const message = messages[key];
  if (message === undefined) throw new Error(`The demo has no plain message with the key "${key}"`);
  return message.replace(/\{(\w+)\}/g, (placeholder, name) => String(values[name] ?? placeholder));
}
