import { parseEnv } from "node:util";
import { z } from "zod";
import { configSchema } from "@/lib/base/config/config";
import { SetupError } from "@/lib/base/config/setup-error";
import { addMinutes } from "@/lib/rules/time";
import { type Answers, questions, supportSchemas } from "./questions";

export const schemaFile = "regain.schema.json";
const skipDays = 180;

export function configFileOf(answers: Answers, now: Date): object {
  const { name, support, login = "built-in", "without-questions": way } = answers;
  const directory = login === "built-in" ? undefined : { preset: login };
  const defaults = configSchema.parse({ directory });
  const kind = Object.entries(supportSchemas).find(([, schema]) => schema.safeParse(support).success)?.[0];
  const skipUntil = addMinutes(now, skipDays * 24 * 60)
    .toISOString()
    .slice(0, 10);
  return {
    $schema: `./${schemaFile}`,
    brand: name || kind ? { name, support: kind && { [kind]: support } } : undefined,
    directory,
    signIn: directory && { enabled: false, url: answers["login-url"] },
    identity: defaults.identity,
    questions: { ...defaults.questions, ...(way === "skip" && { whenMissing: "skip", skipUntil }) },
    helpDesk: way === "wait" ? { waitHours: 24 } : undefined,
  };
}

export function envFileOf(answers: Answers, secret: string): string {
  const settings = questions
    .filter(({ variable, applies }) => variable && applies?.(answers) !== false)
    .map(({ name, text, variable = "" }) => `# ${text}\n${lineOf(variable, answers[name] ?? "")}`);
  return `${[
    `# Back this up apart from the database: stored customers cannot be read without it.\nREGAIN_SECRET=${secret}`,
    ...settings,
    "# How many proxies stand between customers and Regain\nTRUSTED_PROXY_HOPS=0",
  ].join("\n\n")}\n`;
}

/** The format has no escapes, so this takes the first kind of quote with which the value reads back. */
function lineOf(name: string, value: string): string {
  const quotes = /^[\w@:/.%+=-]*$/.test(value) ? [""] : ["'", '"', "`"];
  const line = quotes
    .map((quote) => `${name}=${quote}${value}${quote}`)
    .find((line) => parseEnv(line)[name] === value);
  if (!line)
    throw new SetupError(
      `${name}: holds every kind of quote, so .env cannot hold it. Set it in the environment`,
    );
  return line;
}

export function describeConfig(): object {
  return z.toJSONSchema(configSchema, {
    io: "input",
    // The newest draft that editors support in full.
    target: "draft-7",
    override({ zodSchema, jsonSchema }) {
      // JSON Schema has no flag for "any case", so such a pattern would reject valid values.
      const ignoresCase = zodSchema._zod.def.checks?.some(
        (check) => check instanceof z.core.$ZodCheckRegex && check._zod.def.pattern.ignoreCase,
      );
      if (ignoresCase) delete jsonSchema.pattern;
    },
  });
}
