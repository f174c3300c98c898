import { z } from "zod";

export type Variables = Record<string, string | undefined>;

export const httpUrl = z.url({ protocol: /^https?$/, error: "must be an http:// or https:// URL" });

export function wholeNumber(min: number, max: number): z.ZodType<number, string> {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.string().regex(/^\d+$/, error).transform(Number).pipe(z.number().min(min, error).max(max, error));
}
