import type { Foundation } from "@/lib/context";
import { type Language, languages } from "@/lib/language/languages";
import english from "@/messages/en.json";

/**
 * An enrolment stores a question's English text, not a reference to the catalogue.
 * So a question that is retired, or was imported, is still asked as it was written.
 */
export type Question = { en: string } & Partial<Record<Language, string>>;

type Source = Pick<Foundation, "config" | "wording">;

const shippedIds = Object.keys(english.catalogue) as (keyof typeof english.catalogue)[];

/** The questions on offer, as they are stored. */
export function catalogueOf(source: Source): string[] {
  return (source.config.questions.catalogue ?? shippedQuestions(source)).map((question) => question.en);
}

export function translateQuestion(source: Source, stored: string, language: Language): string {
  const known = [...(source.config.questions.catalogue ?? []), ...shippedQuestions(source)];
  return known.find((question) => question.en === stored)?.[language] ?? stored;
}

function shippedQuestions({ wording }: Source): Question[] {
  return shippedIds.map((id) => ({
    ...Object.fromEntries(languages.map((language) => [language, wording[language].messages.catalogue[id]])),
    en: english.catalogue[id],
  }));
}
