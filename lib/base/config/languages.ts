import { z } from "zod";
import type { Brand } from "@/lib/rules/brand";
import { findLanguage, type Language, languages } from "@/lib/rules/languages";
import type { Texts } from "@/lib/rules/texts";
import { knownLanguages } from "../wording/layers";
import { findOwnName } from "../wording/names";

function findTagProblem(tag: string): string | undefined {
  try {
    const [canonical] = Intl.getCanonicalLocales(tag);
    return canonical === tag ? undefined : `must be written "${canonical}"`;
  } catch {
    return "must be a BCP 47 language tag, such as sv or pt-PT";
  }
}

/** Any text passes here, because `checkLanguages` knows the files. The list is for editors to complete from. */
export const languageTag = z.union([z.enum(languages), z.string()], "must be a language tag, such as en");

export const languagesSchema = z.tuple([languageTag], languageTag).default([...languages]);

const path = z.string().min(1);
const name = z.string().regex(/^\P{Cc}{1,60}$/u, "must be one line of 1 to 60 characters");

/** `messages` is empty until `readLanguageFiles` has run. */
export type LanguageFile = { file: string; name: string; messages: Record<string, string> };

export const languageFilesSchema = z
  .record(
    z.string(),
    z.union(
      [path, z.strictObject({ file: path, name: name.optional() })],
      'must be the path of a file, or { "file", "name" }',
    ),
  )
  .transform((given, context) => {
    const files: Record<Language, LanguageFile> = {};
    for (const [tag, entry] of Object.entries(given)) {
      const { file, name } = typeof entry === "string" ? { file: entry, name: undefined } : entry;
      const problem = findTagProblem(tag);
      const ownName = problem ? undefined : (name ?? findOwnName(tag));
      if (ownName) files[tag] = { file, name: ownName, messages: {} };
      else {
        const message = problem ?? 'needs { "file", "name" }, because its own name is not known';
        context.addIssue({ code: "custom", path: [tag], message });
      }
    }
    return files;
  })
  .prefault({});

/**
 * A config that does not list its languages offers the shipped ones and those of its files. If it rewords only
 * Simplified Chinese, Traditional is left out, so that Taiwan and Hong Kong still get the company's own words.
 */
export function offerLanguages(config: unknown): unknown {
  const { languages: listed, languageFiles, wording } = Object(config);
  if (listed !== undefined || (!languageFiles && !wording)) return config;
  const hasOwnWords = (tag: Language): boolean => Boolean(languageFiles?.[tag] ?? wording?.[tag]);
  const lacksTraditional = hasOwnWords("zh") && !hasOwnWords("zh-Hant");
  const known = knownLanguages({ languageFiles: Object(languageFiles) });
  return { ...Object(config), languages: known.filter((tag) => tag !== "zh-Hant" || !lacksTraditional) };
}

type Uses = {
  languages: Language[];
  languageFiles: Record<Language, LanguageFile>;
  wording: Record<Language, unknown>;
  questions: { catalogue?: object[] };
  brand: Pick<Brand, "legal" | "links">;
  identity: Record<"custom" | "help", Record<string, Record<string, Texts | number | undefined>>>;
};

/** Refuses a language that has no messages, which is most often a mistyped tag. */
export function checkLanguages(config: Uses, context: z.RefinementCtx): void {
  const known = knownLanguages(config);
  const check = (tag: string, ...path: (string | number)[]): void => {
    if (known.includes(tag)) return;
    const message = `"${tag}" must be one of ${known.join(", ")}, or have a file in languageFiles`;
    context.addIssue({ code: "custom", path, message });
  };
  for (const [at, tag] of config.languages.entries()) check(tag, "languages", at);
  for (const tag of Object.keys(config.wording)) check(tag, "wording", tag);
  for (const [at, texts] of config.questions.catalogue?.entries() ?? []) {
    for (const tag of Object.keys(texts)) check(tag, "questions", "catalogue", at, tag);
  }
  for (const [path, texts] of listTexts(config)) {
    const tags = typeof texts === "object" ? Object.keys(texts) : [];
    // A text for "pt-BR" serves a page in "pt", so any tag of a known language will do.
    for (const tag of tags) if (!findLanguage(tag, known)) check(tag, ...path, tag);
  }
}

/** Each setting that may hold a text for each language, with its path. */
function listTexts({ brand, identity }: Uses): [path: string[], value: Texts | number | undefined][] {
  const found: ReturnType<typeof listTexts> = [[["brand", "legal"], brand.legal]];
  for (const [place, links] of Object.entries(brand.links)) {
    for (const [at, { label }] of links.entries())
      found.push([["brand", "links", place, `${at}`, "label"], label]);
  }
  for (const group of ["custom", "help"] as const) {
    for (const [field, settings] of Object.entries(identity[group])) {
      for (const [key, value] of Object.entries(settings))
        found.push([["identity", group, field, key], value]);
    }
  }
  return found;
}
