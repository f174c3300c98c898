import { offeredQuestions } from "@/lib/base/catalogue";
import { namesByLanguage } from "@/lib/base/wording/names";
import { placeholdersOf } from "@/lib/base/wording/placeholders";
import { flatten } from "@/lib/base/wording/shipped";
import { type Words, wordsIn } from "@/lib/base/wording/wording";
import { findLanguage } from "@/lib/rules/languages";
import { guardDemo, refuseControl } from "@/lib/web/dev";

/** What the pages say in one language, so that the kit finds a field by its label whatever that is. */
export async function GET(request: Request): Promise<Response> {
  const context = await guardDemo();
  const languageNames = namesByLanguage(context.config);
  const languages = Object.keys(languageNames);
  const asked = new URL(request.url).searchParams.get("language") ?? context.language;
  const language = findLanguage(asked, languages);
  if (!language) return refuseControl(400, `language: must be one of ${languages.join(", ")}`);
  return Response.json({
    fields: context.config.identity.fields,
    customKinds: Object.fromEntries(
      Object.entries(context.config.identity.custom).map(([field, { kind }]) => [field, kind]),
    ),
    messages: plainMessages(wordsIn(context.wording, language)),
    questions: Object.fromEntries(
      offeredQuestions(context, language).map(({ value, label }) => [value, label]),
    ),
    languageNames,
  });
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
