import type { Language } from "@/lib/rules/languages";
import { offeredQuestions } from "./catalogue";
import type { BaseServices } from "./services";
import { namesByLanguage } from "./wording/names";
import { placeholdersOf } from "./wording/placeholders";
import { flatten } from "./wording/shipped";
import { type Words, wordsIn } from "./wording/wording";

/** What the pages say in one language, so that the kit finds a field by its label whatever that is. */
export function wordingForKit(source: Pick<BaseServices, "config" | "wording">, language: Language): object {
  return {
    fields: source.config.identity.fields,
    customKinds: Object.fromEntries(
      Object.entries(source.config.identity.custom).map(([field, { kind }]) => [field, kind]),
    ),
    messages: plainMessages(wordsIn(source.wording, language)),
    questions: Object.fromEntries(
      offeredQuestions(source, language).map(({ value, label }) => [value, label]),
    ),
    languageNames: namesByLanguage(source.config),
  };
}

/** With ICU's quoting undone. A message with a plural, a choice or a tag has no one text, and is left out. */
function plainMessages({ messages, t }: Words): Record<string, string> {
  const format = t as (key: string, values: Record<string, string>) => string;
  const entries = Object.entries(flatten(messages))
    .filter(([, message]) => !/\{\s*\w+\s*,|<\/\w+>/.test(message))
    .map(([key, message]) => {
      const unfilled = placeholdersOf(message).map((placeholder) => [placeholder.slice(1, -1), placeholder]);
      return [key, format(key, Object.fromEntries(unfilled))];
    });
  return Object.fromEntries(entries);
}
