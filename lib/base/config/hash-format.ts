import { z } from "zod";

/** What the company's login expects. No cost can be set below OWASP's minimum. */
export const hashFormatSchema = z.discriminatedUnion("format", [
  z.strictObject({ format: z.literal("argon2id") }),
  z.strictObject({
    format: z.literal("bcrypt"),
    prefix: z.enum(["$2a$", "$2b$", "$2y$"]).default("$2b$"),
    cost: z.int().min(10).max(16).default(12),
  }),
  z.strictObject({
    format: z.literal("django-pbkdf2"),
    iterations: z.int().min(600_000).max(10_000_000).default(1_000_000),
  }),
]);

export type HashFormat = z.output<typeof hashFormatSchema>;
