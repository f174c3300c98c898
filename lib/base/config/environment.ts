import { z } from "zod";
import { deliveryVariables, findMissingProvider } from "./delivery";
import { deskVariables } from "./help-desk";
import { httpUrl, isLoopback, type Variables, wholeNumber } from "./values";

const secrets = z
  .string()
  .transform((list) => list.split(",").map((secret) => secret.trim()))
  .refine((list) => list.every((secret) => secret.length >= 32), "each secret needs at least 32 characters")
  .refine((list) => new Set(list).size === list.length, "holds one secret twice");

// Checked as it is written, because parsing would hide a "..", a backslash or an empty query.
const appUrl = httpUrl
  .refine((text) => !/[?#@]/.test(text), "must have no query, fragment or username")
  .refine(
    (text) =>
      !URL.canParse(text) || /[?#@]/.test(text) || /^\w+:\/\/[^/\\]+(\/[a-z\d][\w-]*)*\/?$/i.test(text),
    'each part of its path must start with a letter or digit, and hold only those, "-" and "_"',
  );

export const environmentSchema = z.object({
  PORT: wholeNumber(1, 65_535).default(3000),
  HOST: z.string().optional(),
  APP_URL: appUrl.optional(),
  DATABASE_URL: z
    .string()
    .refine(
      (url) => /^postgres(ql)?:\/\//.test(url) && URL.canParse(url),
      "must be a postgres:// URL, with any symbols in its password percent-encoded",
    )
    .optional(),
  DATA_DIR: z.string().default(".data"),
  REGAIN_SECRET: secrets.optional(),
  TRUSTED_PROXY_HOPS: wholeNumber(0, 10).default(0),
  LOG_LEVEL: z.enum(["debug", "info", "warn", "error", "silent"]).optional(),
  METRICS_TOKEN: z
    .string()
    .regex(/^[!-~]{16,}$/, "needs at least 16 ASCII characters, and no spaces")
    .optional(),
  DRAIN_SECONDS: wholeNumber(0, 300).default(0),
  DIRECTORY_URL: z.string().optional(),
  DIRECTORY_SECRET: z.string().optional(),
  DIRECTORY_PEPPER: z.string().optional(),
  ENROL_LINK_SECRET: z.string().min(32, "needs at least 32 characters").optional(),
  HIBP_BASE_URL: httpUrl.default("https://api.pwnedpasswords.com"),
  ...deliveryVariables,
  ...deskVariables,
});

export type Environment = z.output<typeof environmentSchema>;

/** Production needs these settings. The demo generates its own. */
export function findMissingForProduction(variables: Variables): string[] {
  const problems = findUnset(variables, "APP_URL", "DATABASE_URL", "REGAIN_SECRET");
  problems.push(...findMissingProvider(variables));
  if (isPlainHttpBeyondThisHost(variables.APP_URL)) {
    problems.push("APP_URL: must be https://, unless its host is localhost or 127.0.0.1");
  }
  return problems;
}

export function findUnset(variables: Variables, ...names: string[]): string[] {
  return names.filter((name) => !variables[name]).map((name) => `${name}: is not set`);
}

function isPlainHttpBeyondThisHost(text: string | undefined): boolean {
  const url = URL.parse(text ?? "");
  return url?.protocol === "http:" && !isLoopback(url);
}
