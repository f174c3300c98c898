import { z } from "zod";
import type { OwnText } from "@/lib/rules/own-text";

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

export function wholeNumber(min: number, max: number): z.ZodType<number, string> {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.string().regex(/^\d+$/, error).transform(Number).pipe(z.number().min(min, error).max(max, error));
}

/** A text for everyone, or an object with one for each language tag. */
export function ownText(maxLength: number): z.ZodType<OwnText, OwnText> {
  const text = z.string().min(1).max(maxLength);
  const byLanguage = z
    .record(z.string().regex(/^[a-zA-Z]{2,3}(-[a-zA-Z\d]{1,8})*$/), text)
    .refine((texts) => Object.keys(texts).length > 0, "must hold a text");
  return z.union(
    [text, byLanguage],
    `must be a text of up to ${maxLength} characters, or one for each language`,
  );
}
