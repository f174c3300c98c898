import { z } from "zod";
import { placeholdersOf } from "../wording/placeholders";
import { flatten, shipped } from "../wording/shipped";
import { languageTag } from "./languages";

const originals = new Map(Object.entries(flatten(shipped.en)));

const overrides = z.record(z.string(), z.string().min(1)).superRefine((messages, context) => {
  for (const [key, text] of Object.entries(messages)) {
    const message = findMessageProblem(key, text);
    if (message) context.addIssue({ code: "custom", path: [key], message });
  }
});

/** By language, then by dotted key. Checked at start, so that a mistake cannot break a page later. */
export const wordingSchema = z.record(languageTag, overrides).default({});

export function findMessageProblem(key: string, text: string): string | undefined {
  const original = originals.get(key);
  if (original === undefined) return "is not a key of messages/en.json";
  const known = new Set(["{company}", ...placeholdersOf(original)]);
  try {
    // {company} is replaced as plain text before a message is parsed, so only that exact spelling works.
    const used = placeholdersOf(text.replaceAll("{company}", "Company"));
    if (used.includes("{company}")) return "must write {company} with nothing else inside the braces";
    const lacking = ["{code}", "{link}"].find((name) => known.has(name) && !used.includes(name));
    if (lacking) return `must hold ${lacking}`;
    const unknown = used.find((placeholder) => !known.has(placeholder));
    return unknown && `has ${unknown}, but can use only ${[...known].join(", ")}`;
  } catch (fault) {
    return `is not a valid ICU message (${(fault as Error).message})`;
  }
}
