import type { Language } from "@/lib/rules/languages";
import { findText } from "@/lib/rules/texts";
import english from "@/messages/en.json";
import type { BaseServices } from "./services";
import { wordsIn } from "./wording/wording";

type Source = Pick<BaseServices, "config" | "wording">;

const shippedIds = new Map(
  Object.entries(english.catalogue).map(([id, text]) => [text, id as keyof typeof english.catalogue]),
);

/**
 * The questions on offer, as an enrolment stores them: by their English text, not by a reference.
 * So a question that is retired, or was imported, is still asked as it was written.
 */
export function catalogueOf({ config }: Source): string[] {
  return config.questions.catalogue?.map((question) => question.en) ?? [...shippedIds.keys()];
}

export function offeredQuestions(source: Source, language: Language): { value: string; label: string }[] {
  return catalogueOf(source).map((value) => ({ value, label: translateQuestion(source, value, language) }));
}

export function translateQuestion({ config, wording }: Source, stored: string, language: Language): string {
  const texts = config.questions.catalogue?.find((question) => question.en === stored);
  const id = shippedIds.get(stored);
  return findText(texts ?? {}, language) ?? (id ? wordsIn(wording, language).messages.catalogue[id] : stored);
}
