import { z } from "zod";
import type { Language } from "@/lib/rules/languages";
import { brandSchema } from "./brand";
import { deliverySchema } from "./delivery";
import { directorySchema } from "./directory";
import { attributeKeys } from "./directory-ldap";
import { helpDeskSchema } from "./help-desk";
import { identitySchema } from "./identity";
import {
  checkLanguages,
  languageFilesSchema,
  languagesSchema,
  languageTag,
  offerLanguages,
} from "./languages";
import { applyPreset } from "./presets/apply";
import { retentionSchema } from "./retention";
import { httpUrl } from "./values";
import { wordingSchema } from "./wording";

type Limit = { max: number; minutes: number };

function limit(max: number, minutes: number): z.ZodPrefault<z.ZodType<Limit, Partial<Limit>>> {
  return z
    .strictObject({
      max: z.int().min(1).default(max),
      minutes: z.number().positive().max(525_600).default(minutes),
    })
    .prefault({});
}

const questionText = z.string().regex(/^\P{Cc}{1,200}$/u, "must be one line of 1 to 200 characters");

/** English alone, or a text for each language. */
const question = z
  .union(
    [questionText.transform((en) => ({ en })), z.record(languageTag, questionText)],
    "must be a question, or its texts by language",
  )
  .refine((texts) => texts.en !== undefined, 'needs an "en" text, by which it is stored')
  .transform((texts) => texts as { en: string } & Partial<Record<Language, string>>);

const questions = z
  .strictObject({
    count: z.int().min(2).max(10).default(2),
    catalogue: z.array(question).optional(),
    whenMissing: z.enum(["helpDesk", "skip"]).default("helpDesk"),
    skipUntil: z.iso.date("must be a day, such as 2030-06-30").optional(),
  })
  .refine(({ count, catalogue }) => !catalogue || new Set(catalogue.map(({ en }) => en)).size >= count, {
    path: ["catalogue"],
    error: "needs at least questions.count different questions",
  });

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
    words: z
      .array(
        z.string().regex(/^(?=.*[\p{L}\p{N}])\P{Cc}{2,60}$/u, "must be a word or name of 2 to 60 characters"),
      )
      .max(1000)
      .default([]),
    breached: z
      .strictObject({
        check: z.boolean().default(false),
        timeoutSeconds: z.number().positive().max(10).default(2),
        whenDown: z.enum(["allow", "refuse"]).default("allow"),
      })
      .prefault({}),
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
  wrongPassesPerAccount: limit(5, 60),
  warningsPerAccount: limit(1, 60),
  wrongAnswersBeforeWarning: limit(10, 43_200),
  passRequestsPerAccount: limit(3, 1440),
  pauseLinksPerUsername: limit(1, 60),
  pauseLinksPerAddress: limit(10, 60),
  codesPerAccount: limit(5, 60),
  textCodesPerAccount: limit(10, 1440),
  textNoticesPerAccount: limit(10, 1440),
  questionChangesPerAccount: limit(10, 1440),
  passwordChangesPerAccount: limit(10, 1440),
  wrongPasswordsPerUsernameAndAddress: limit(10, 15),
  wrongPasswordsPerUsername: limit(100, 60),
  wrongPasswordsPerAddress: limit(100, 15),
  lookUpsPerAgent: limit(60, 60),
  passesPerAgent: limit(10, 60),
  passesPerAccount: limit(10, 1440),
  unpausesPerAccount: limit(3, 1440),
  triesPerPauseLink: z.int().min(0).max(100).default(5),
  resendAfterSeconds: z.int().min(0).max(600).default(30),
  hashingQueue: z.int().min(1).max(10_000).default(128),
});

const signIn = z.strictObject({
  enabled: z.boolean().default(true),
  url: httpUrl.optional(),
  changePasswordUrl: httpUrl.optional(),
});

const wholeConfig = z
  .strictObject({
    $schema: z.string().optional(),
    brand: brandSchema.prefault({}),
    languages: languagesSchema,
    languageFiles: languageFilesSchema,
    wording: wordingSchema,
    directory: directorySchema,
    signIn: signIn.prefault({}),
    helpDesk: helpDeskSchema.prefault({}),
    identity: identitySchema.prefault({}),
    questions: questions.prefault({}),
    code: code.prefault({}),
    password: password.prefault({}),
    limits: limits.prefault({}),
    delivery: deliverySchema.prefault({}),
    retention: retentionSchema.prefault({}),
  })
  .superRefine(checkLanguages)
  .refine(
    ({ signIn, directory }) => signIn.enabled || signIn.url || ("preset" in directory && directory.preset),
    {
      path: ["signIn", "url"],
      error: "must name your own sign-in page when Regain's is off",
    },
  )
  .superRefine(({ identity, directory }, context) => {
    const known = [...attributeKeys, ...Object.keys(identity.custom)];
    for (const key of directory.type === "ldap" ? Object.keys(directory.attributes ?? {}) : []) {
      const message = `must be one of: ${known.join(", ")}`;
      if (!known.includes(key))
        context.addIssue({ code: "custom", path: ["directory", "attributes", key], message });
    }
  })
  .refine(({ identity, questions }) => questions.whenMissing !== "skip" || identity.onMismatch !== "decoy", {
    path: ["questions", "whenMissing"],
    error:
      'cannot be "skip" while identity.onMismatch is "decoy": skipping step 2 would confirm that step 1 matched',
  });

export const configSchema = z.preprocess((given) => offerLanguages(applyPreset(given)), wholeConfig);

export type Config = z.output<typeof configSchema>;
