import type { Config } from "@/lib/base/config/config";
import { readSettings } from "@/lib/base/config/read-settings";
import { findMessage, layersOf } from "@/lib/base/wording/layers";
import { coverageOf, describeMissing } from "@/lib/base/wording/missing";
import { nameLanguages } from "@/lib/base/wording/names";
import type { Language } from "@/lib/rules/languages";
import { type Command, UsageError } from "../terminal/command";
import { formatTable, printableLines } from "../terminal/format";

export const command: Command = {
  summary: "List the languages, and the messages that each one lacks",
  options: {
    translate: { value: "TAG", help: "Print, as JSON, the English of each message that TAG does not have" },
  },
  async run({ options: { translate } }) {
    const { config } = readSettings("demo", process.env);
    console.log(
      typeof translate === "string"
        ? JSON.stringify(englishFor(config, readTag(translate)), null, 2)
        : printableLines(describeLanguages(config)),
    );
    return 0;
  },
};

function readTag(given: string): Language {
  try {
    return new Intl.Locale(given).toString();
  } catch {
    throw new UsageError("--translate must be a BCP 47 language tag, such as sv or pt-PT.");
  }
}

function englishFor(config: Config, language: Language): Record<string, string | undefined> {
  const english = layersOf(config, "en");
  const { inherited, missing } = coverageOf(config, language);
  return Object.fromEntries([...missing, ...inherited].map((key) => [key, findMessage(english, key)]));
}

function describeLanguages(config: Config): string[] {
  const rows = nameLanguages(config).map(({ language, name }) => {
    const { own, inherited, missing } = coverageOf(config, language);
    const offered = config.languages.includes(language) ? "yes" : "no";
    return [language, offered, ...[own, inherited, missing].map(({ length }) => String(length)), name];
  });
  const missing = describeMissing(config);
  return [
    ...formatTable([["Tag", "Offered", "Own", "From a parent", "Missing", "Name"], ...rows]),
    "",
    ...(missing.length > 0 ? missing : ["No message is missing."]),
  ];
}
