import { z } from "zod";

/**
 * What the company's login expects. No cost can be set below OWASP's minimum, or above what Regain
 * verifies.
 */
export const hashFormatSchema = z.discriminatedUnion("format", [
  z.strictObject({ format: z.literal("argon2id").describe("Writes `$argon2id$v=19$m=19456,t=2,p=1$…`.") }),
  z.strictObject({
    format: z.literal("bcrypt").describe("Writes plain bcrypt."),
    prefix: z
      .enum(["$2a$", "$2b$", "$2y$"])
      .default("$2b$")
      .describe(
        'Can also be "$2a$", or "$2y$" for PHP. The default gives way to what most stored hashes have.',
      ),
    cost: z.int().min(10).max(16).default(12).describe("bcrypt's cost."),
  }),
  z.strictObject({
    format: z.literal("django-pbkdf2").describe("Writes `pbkdf2_sha256$…`."),
    iterations: z.int().min(600_000).max(10_000_000).default(1_000_000).describe("PBKDF2's iterations."),
  }),
  z.strictObject({
    format: z.literal("wordpress").describe("Trims, adds slashes and writes bcrypt."),
    cost: z.int().min(10).max(14).default(10).describe("bcrypt's cost."),
    prehash: z
      .boolean()
      .default(false)
      .describe(
        "Writes `$wp$2y$…`, which has no limit on length. Only WordPress 6.8 and later can verify it.",
      ),
  }),
  z.strictObject({
    format: z.literal("devise").describe("Appends the pepper and writes bcrypt."),
    cost: z.int().min(10).max(16).default(12).describe("bcrypt's cost."),
    pepper: z.string().optional().describe("Devise's pepper. It is a secret, so prefer `DIRECTORY_PEPPER`."),
  }),
  z.strictObject({
    format: z.literal("better-auth").describe("Normalises to NFKC and writes scrypt."),
    maxLength: z.int().min(8).default(128).describe("Better Auth's `maxPasswordLength`."),
  }),
  z.strictObject({
    format: z.literal("aspnet-identity").describe("Writes version 3, with SHA-512."),
    iterations: z.int().min(220_000).max(3_000_000).default(220_000).describe("PBKDF2's iterations."),
  }),
  z.strictObject({
    format: z.literal("spring-security").describe("Writes `{bcrypt}$2a$…`."),
    cost: z.int().min(10).max(14).default(10).describe("bcrypt's cost."),
  }),
  z.strictObject({
    format: z.literal("werkzeug").describe("Writes `pbkdf2:sha256:…`."),
    iterations: z.int().min(600_000).max(3_000_000).default(1_000_000).describe("PBKDF2's iterations."),
  }),
]);

export type HashFormat = z.output<typeof hashFormatSchema>;
