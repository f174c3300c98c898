import { z } from "zod";

/**
 * What the company's login expects. No cost can be set below OWASP's minimum, or above what Regain
 * verifies.
 */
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
  z.strictObject({
    format: z.literal("wordpress"),
    cost: z.int().min(10).max(14).default(10),
    /** Lifts bcrypt's limit on length, but only WordPress 6.8 and later can verify the result. */
    prehash: z.boolean().default(false),
  }),
  z.strictObject({
    format: z.literal("devise"),
    cost: z.int().min(10).max(16).default(12),
    pepper: z.string().optional(),
  }),
  z.strictObject({ format: z.literal("better-auth"), maxLength: z.int().min(8).default(128) }),
  z.strictObject({
    format: z.literal("aspnet-identity"),
    iterations: z.int().min(220_000).max(3_000_000).default(220_000),
  }),
  z.strictObject({
    format: z.literal("spring-security"),
    cost: z.int().min(10).max(14).default(10),
  }),
  z.strictObject({
    format: z.literal("werkzeug"),
    iterations: z.int().min(600_000).max(3_000_000).default(1_000_000),
  }),
]);

export type HashFormat = z.output<typeof hashFormatSchema>;
