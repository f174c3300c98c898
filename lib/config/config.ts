import { z } from "zod";
import { identityFields } from "@/lib/identity/fields";
import { brandSchema } from "./brand";

export type Limit = { max: number; minutes: number };

function limit(max: number, minutes: number): z.ZodPrefault<z.ZodType<Limit, Partial<Limit>>> {
  return z
    .strictObject({
      max: z.int().min(1).default(max),
      minutes: z.number().positive().max(525_600).default(minutes),
    })
    .prefault({});
}

const identity = z.strictObject({
  fields: z
    .array(z.enum(identityFields))
    .min(3, "needs at least three fields")
    .refine((fields) => fields[0] === "username", 'must start with "username"')
    .refine((fields) => new Set(fields).size === fields.length, "names a field twice")
    .default(["username", "lastName", "dateOfBirth", "accountNumber"]),
  onMismatch: z.enum(["error"]).default("error"),
});

const questions = z.strictObject({ count: z.int().min(2).max(10).default(2) });

const code = z.strictObject({
  length: z.int().min(8).max(32).default(8),
  minutes: z.number().positive().max(60).default(10),
  tries: z.int().min(1).max(100).default(5),
});

const password = z
  .strictObject({
    minLength: z.int().min(8).default(15),
    maxLength: z.int().max(1024).default(256),
    history: z.int().min(0).max(24).default(0),
    require: z.array(z.enum(["lowercase", "uppercase", "digit", "symbol"])).default([]),
  })
  .refine((rules) => rules.minLength <= rules.maxLength, {
    path: ["maxLength"],
    error: "must not be below password.minLength",
  });

const limits = z.strictObject({
  mismatchesPerUsernameAndAddress: limit(10, 15),
  mismatchesPerUsername: limit(100, 1440),
  mismatchesPerAddress: limit(100, 15),
  wrongAnswersPerAccount: limit(5, 60),
  codesPerAccount: limit(5, 60),
  wrongPasswordsPerUsernameAndAddress: limit(10, 15),
  wrongPasswordsPerUsername: limit(100, 60),
  wrongPasswordsPerAddress: limit(100, 15),
  resendAfterSeconds: z.int().min(0).max(600).default(30),
});

export const configSchema = z.strictObject({
  $schema: z.string().optional(),
  brand: brandSchema.prefault({}),
  identity: identity.prefault({}),
  questions: questions.prefault({}),
  code: code.prefault({}),
  password: password.prefault({}),
  limits: limits.prefault({}),
});

export type Config = z.output<typeof configSchema>;
