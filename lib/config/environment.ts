import { z } from "zod";

const httpUrl = z.url({ protocol: /^https?$/, error: "must be an http:// or https:// URL" });

function wholeNumber(min: number, max: number): z.ZodType<number, string> {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.string().regex(/^\d+$/, error).transform(Number).pipe(z.number().min(min, error).max(max, error));
}

const secrets = z
  .string()
  .transform((list) => list.split(",").map((secret) => secret.trim()))
  .refine((list) => list.every((secret) => secret.length >= 32), "each secret needs at least 32 characters");

export const environmentSchema = z.object({
  PORT: wholeNumber(1, 65_535).default(3000),
  HOST: z.string().optional(),
  APP_URL: httpUrl.optional(),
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
  MAIL_FROM: z
    .string()
    .regex(/^([^<>\r\n]*<[^\s<>@]+@[^\s<>@]+>|[^\s<>@]+@[^\s<>@]+)$/, "must be an address, or Name <address>")
    .optional(),
  RESEND_API_KEY: z.string().optional(),
  RESEND_BASE_URL: httpUrl.optional(),
});

export type Environment = z.output<typeof environmentSchema>;
export type Variables = Record<string, string | undefined>;

/** Settings that make sense only beside another. */
export function findMissingCompanions(variables: Variables): string[] {
  if (variables.RESEND_API_KEY && !variables.MAIL_FROM) return ["MAIL_FROM: is needed to send email"];
  return [];
}

/** What the demo makes up for itself, and production must be told. */
export function findMissingForProduction(variables: Variables): string[] {
  const problems = ["APP_URL", "DATABASE_URL", "REGAIN_SECRET"]
    .filter((name) => !variables[name])
    .map((name) => `${name}: is not set`);
  if (!variables.RESEND_API_KEY) {
    problems.push("RESEND_API_KEY: is not set; codes need a provider, and email needs MAIL_FROM too");
  }
  if (isPlainHttpBeyondThisHost(variables.APP_URL)) {
    problems.push("APP_URL: must be https://, unless its host is localhost or 127.0.0.1");
  }
  return problems;
}

function isPlainHttpBeyondThisHost(text: string | undefined): boolean {
  const url = URL.parse(text ?? "");
  return url?.protocol === "http:" && !/^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname);
}
