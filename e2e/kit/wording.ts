import { reasons, type ShippedKey } from "./keys";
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

/** Any other text is allowed too, because a company's own fields add keys and reasons. */
type OrOwn<Shipped> = Shipped | (string & {});

/** A key of messages/en.json, such as "form.continue". */
export type MessageKey = OrOwn<ShippedKey>;

/** The `data-error` of a refusal, such as "code.wrong". */
export type Reason = OrOwn<(typeof reasons)[number]>;

/** Throws unless the site can give that reason. */
export async function requireReason(reason: Reason, read: () => Promise<Wording>): Promise<void> {
  if (reasons.some((shipped) => shipped === reason)) return;
  const { messages, fields } = await read();
  const [topic] = reason.split(".");
  const isOwn = fields.some((field) => reason === `${field}.missing`) || `errors.${reason}` in messages;
  if (isOwn) return;
  const near = reasons.filter((shipped) => shipped.startsWith(`${topic}.`));
  const advice = near.length > 0 ? `It has ${near.join(", ")}` : "docs/testing.md lists them";
  throw new Error(`Regain has no reason "${reason}". ${advice}.`);
}

export function say({ messages }: Wording, key: MessageKey, values: Values = {}): string {
  const message = messages[key];
  if (message === undefined) throw new Error(`Regain has no plain message with the key "${key}"`);
  return message.replace(/\{(\w+)\}/g, (placeholder, name) => String(values[name] ?? placeholder));
}
