import { existsSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import type { z } from "zod";
import { findMissingPictures, locateBrandFiles } from "./brand-files";
import { type Config, configSchema } from "./config";
import { findMissingDependents } from "./delivery";
import { type Environment, environmentSchema, findMissingForProduction, findUnset } from "./environment";
import { findMissingDeskVariables } from "./help-desk";
import { readLanguageFiles } from "./language-files";
import { SetupError } from "./setup-error";
import type { Variables } from "./values";

export type Mode = "production" | "demo";
export type Settings = {
  mode: Mode;
  env: Environment;
  config: Config;
  hasConfigFile?: boolean;
  /** An operator's subcommand: it logs to standard error, and its queries may take their time. */
  isCommand?: boolean;
};

const defaultConfigFile = "regain.config.json";

/** Throws one SetupError that lists everything wrong, so that the operator fixes it in one go. */
export function readSettings(mode: Mode, given: Variables): Settings {
  return read(mode, given, mode === "production" ? findMissingForProduction : () => []);
}

/** A subcommand serves no pages and sends no messages, so it needs only DATABASE_URL and REGAIN_SECRET. */
export function readCommandSettings(given: Variables): Settings {
  const settings = given.DATABASE_URL
    ? read("production", given, (variables) => findUnset(variables, "REGAIN_SECRET"))
    : readSettings("demo", given);
  return { ...settings, isCommand: true };
}

function read(mode: Mode, given: Variables, findMissing: (variables: Variables) => string[]): Settings {
  // Compose files and shells often pass an unset variable as an empty one.
  const variables = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== ""));
  const env = environmentSchema.safeParse(variables);
  const file = readConfigFile(variables.REGAIN_CONFIG);
  const config = configSchema.safeParse(file.json);

  const brandProblems = config.data ? locateBrandFiles(config.data.brand, dirname(file.path)) : [];
  const pictureProblems = config.data
    ? findMissingPictures(config.data.brand, config.data.identity.help)
    : [];
  const languageProblems = readLanguageFiles(config.data?.languageFiles ?? {}, dirname(file.path));

  const problems = [
    ...describeIssues(env.error),
    ...findMissingDependents(variables),
    ...findMissingDeskVariables(variables),
    ...findMissing(variables),
    ...[
      ...file.problems,
      ...describeIssues(config.error),
      ...brandProblems,
      ...pictureProblems,
      ...languageProblems,
    ].map((problem) => `${file.path}: ${problem}`),
  ];
  if (!env.success || !config.success || problems.length > 0) throw new SetupError(...problems);
  return { mode, env: env.data, config: config.data, hasConfigFile: existsSync(file.path) };
}

function readConfigFile(named: string | undefined): { path: string; json: unknown; problems: string[] } {
  const path = named ?? defaultConfigFile;
  if (!existsSync(path)) {
    return { path, json: {}, problems: named ? ["REGAIN_CONFIG names a file that does not exist"] : [] };
  }
  try {
    // TextDecoder drops the byte-order mark that Windows editors add.
    return { path, json: JSON.parse(new TextDecoder().decode(readFileSync(path))), problems: [] };
  } catch (fault) {
    return { path, json: {}, problems: [`cannot be read as JSON (${(fault as Error).message})`] };
  }
}

export function describeIssues(error: z.ZodError | undefined): string[] {
  return (error?.issues ?? []).flatMap((issue) =>
    issue.code === "unrecognized_keys"
      ? issue.keys.map((key) => `${[...issue.path, key].join(".")}: is not a known key`)
      : `${issue.path.join(".") || "top level"}: ${issue.message}`,
  );
}
