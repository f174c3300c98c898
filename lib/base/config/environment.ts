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
  PORT: wholeNumber(1, 65_535).default(3000).describe("The port to listen on."),
  HOST: z
    .string()
    .optional()
    .describe("The address to listen on: by default `0.0.0.0`, and `127.0.0.1` in the demo."),
  APP_URL: appUrl
    .optional()
    .describe("The public address, with any path. Production needs HTTPS, unless the host is loopback."),
  DATABASE_URL: z
    .string()
    .refine(
      (url) => /^postgres(ql)?:\/\//.test(url) && URL.canParse(url),
      "must be a postgres:// URL, with any symbols in its password percent-encoded",
    )
    .optional()
    .describe(
      "A `postgres://` URL, with symbols in its password percent-encoded. Without it, the demo runs a Postgres of its own.",
    ),
  DATA_DIR: z.string().default(".data").describe("Where the demo keeps its database and secret."),
  REGAIN_SECRET: secrets
    .optional()
    .describe("32 or more random characters, from which all keys derive. A comma-separated list rotates it."),
  REGAIN_CONFIG: z
    .string()
    .optional()
    .describe("The config file. By default `regain.config.json`, if it exists."),
  TRUSTED_PROXY_HOPS: wholeNumber(0, 10)
    .default(0)
    .describe(
      "How many proxies append to `X-Forwarded-For`. Too low, and all customers share one address's limits. Too high, and clients choose their address.",
    ),
  LOG_LEVEL: z
    .enum(["debug", "info", "warn", "error", "silent"])
    .optional()
    .describe("`debug`, `info`, `warn`, `error` or `silent`. By default `info`, and `warn` in the demo."),
  METRICS_TOKEN: z
    .string()
    .regex(/^[!-~]{16,}$/, "needs at least 16 ASCII characters, and no spaces")
    .optional()
    .describe("Turns on `/metrics`, as its bearer token of 16 or more characters."),
  DRAIN_SECONDS: wholeNumber(0, 300)
    .default(0)
    .describe("How long to serve on after a stop signal. Give your load balancer time to notice."),
  DIRECTORY_URL: z.string().optional().describe("Where your user store is."),
  DIRECTORY_SECRET: z
    .string()
    .optional()
    .describe("The LDAP service account's password, or the HTTP directory's signing key."),
  DIRECTORY_PEPPER: z.string().optional().describe("Devise's pepper. It wins over `directory.hash.pepper`."),
  ENROL_LINK_SECRET: z
    .string()
    .min(32, "needs at least 32 characters")
    .optional()
    .describe("32 or more random characters, which sign your site's enrolment links and calls."),
  HIBP_BASE_URL: httpUrl
    .default("https://api.pwnedpasswords.com")
    .describe("The range API of the breach check."),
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
