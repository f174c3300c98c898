import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import type { Language } from "@/lib/rules/languages";
import type { LanguageFile } from "./languages";
import { findMessageProblem } from "./wording";

/** Makes each path absolute and fills in its messages. Returns what is wrong with the files. */
export function readLanguageFiles(files: Record<Language, LanguageFile>, configFolder: string): string[] {
  return Object.entries(files).flatMap(([language, entry]) => {
    entry.file = resolve(configFolder, entry.file);
    return readMessages(entry).map((problem) => `languageFiles.${language}: ${problem}`);
  });
}

function readMessages({ file, messages }: LanguageFile): string[] {
  let json: unknown;
  try {
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return [`there is no file at ${file}`];
    // TextDecoder drops a byte-order mark. It is strict, or a file in a legacy encoding would show as garbage.
    json = JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(readFileSync(file)));
  } catch (fault) {
    return [`${file} cannot be read as JSON in UTF-8 (${(fault as Error).message})`];
  }
  if (!isGroup(json)) return [`${file} must hold an object of messages`];

  return leavesOf(json).flatMap(([key, text]) => {
    if (typeof text !== "string" || text.trim() === "") {
      return `${key} in ${file} must be a text. Leave out a message that is not translated`;
    }
    const problem = Object.hasOwn(messages, key) ? "is given twice" : findMessageProblem(key, text);
    if (problem) return `${key} in ${file} ${problem}`;
    messages[key] = text;
    return [];
  });
}

/** Keys may be nested, as in messages/en.json, or dotted. */
function leavesOf(group: object, prefix = ""): [key: string, value: unknown][] {
  return Object.entries(group).flatMap(([key, value]): [string, unknown][] =>
    isGroup(value) ? leavesOf(value, `${prefix}${key}.`) : [[prefix + key, value]],
  );
}

function isGroup(value: unknown): value is object {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
