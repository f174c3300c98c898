import { z } from "zod";
import type { Texts } from "@/lib/rules/texts";

export type Variables = Record<string, string | undefined>;

export const httpUrl = z.url({ protocol: /^https?$/, error: "must be an http:// or https:// URL" });

export function isLoopback({ hostname }: URL): boolean {
  return /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
}

/** A URL whose requests carry credentials or customers' details, and so need TLS. */
export const privateUrl = httpUrl.refine((text) => {
  const url = URL.parse(text);
  return !url || (!url.username && !url.password && (url.protocol === "https:" || isLoopback(url)));
}, "must be https://, unless its host is localhost or 127.0.0.1, and must hold no password");

export const signingSecret = z
  .string()
  .refine(
    (text) => /^whsec_.{32,}$/.test(text) && z.base64().safeParse(text.slice("whsec_".length)).success,
    "must be whsec_ and then 24 or more bytes in base64",
  );

/** One line for every language, or one for each language tag. */
export function texts(maxLength: number): z.ZodType<Texts, Texts> {
  const error = `must be one line of 1 to ${maxLength} characters, or such a line for each language tag`;
  const line = z.string().regex(new RegExp(`^(?=.*\\S)\\P{Cc}{1,${maxLength}}$`, "u"), error);
  const byTag = z
    .record(z.string().regex(/^[a-z]{2,3}(-[a-z\d]{2,8})*$/i), line)
    .refine((given) => Object.keys(given).length > 0, error);
  return z.union([line, byTag], error);
}

export function wholeNumber(min: number, max: number): z.ZodType<number, string> {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.string().regex(/^\d+$/, error).transform(Number).pipe(z.number().min(min, error).max(max, error));
}

// An unanswered write blocks the next for twice this long. The customer is told to wait 30 seconds, so the
// maximum is 15.
export const directoryTimeout = z
  .number()
  .positive()
  .max(15)
  .default(10)
  .describe("The time allowed for one look-up or write.");

export function presetKey<Name extends string>(names: Name[]): z.ZodEnum<{ [Key in Name]: Key }> {
  return z
    .enum(names)
    .describe("A login system. Alone it is a whole `directory`, and any key beside it overrides.");
}
