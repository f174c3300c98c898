import { createTranslator } from "next-intl";
import type { CustomFields } from "@/lib/rules/identity/fields";
import type { Language } from "@/lib/rules/languages";
import { type Texts, textIn } from "@/lib/rules/texts";
import type { Messages } from "./shipped";

export type CustomFieldSettings = Record<
  string,
  CustomFields[string] & { label: Texts; hint?: Texts; missing?: Texts }
>;

/**
 * Gives each of the company's fields the messages that a shipped one has, under `fields` and `errors`.
 * The company's texts are plain, so `toMessage` escapes them.
 */
export function addCustomFields(
  messages: Messages,
  locale: Language,
  custom: CustomFieldSettings,
  toMessage: (text: string) => string,
): Messages {
  const t = createTranslator({ locale, messages, namespace: "customField" });
  const { day, month, year } = messages.fields.dateOfBirth;
  const [fields, errors] = [{ ...messages.fields }, { ...messages.errors }];

  for (const [name, { kind, last, ...texts }] of Object.entries(custom)) {
    const label = textIn(texts.label, locale);
    const isDate = kind === "date";
    const usualHint = isDate ? messages.customField.dateHint : last && toMessage(t("lastHint", { last }));
    const ownHint = textIn(texts.hint ?? "", locale);
    // The form fills in a date's example, in the order of its inputs.
    const parts = isDate ? ownHint.split("{example}") : [ownHint];
    const hint = parts.map(toMessage).join("{example}") || usualHint || "";
    const missing = toMessage(texts.missing ? textIn(texts.missing, locale) : t("missing", { label }));
    Object.assign(fields, { [name]: { label: toMessage(label), hint, ...(isDate && { day, month, year }) } });
    Object.assign(errors, {
      [name]: { missing, ...(isDate && { invalid: toMessage(t("invalidDate", { label })) }) },
    });
  }
  return { ...messages, fields, errors };
}
