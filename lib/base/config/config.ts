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
    count: z
      .int()
      .min(2)
      .max(10)
      .default(2)
      .describe(
        "How many questions a customer chooses. Step 2 asks all that they enrolled, so a change strands nobody.",
      ),
    catalogue: z
      .array(question)
      .optional()
      .describe(
        "Your own questions, in place of the 20 shipped. Each is an English text, or a text for each language tag.",
      ),
    whenMissing: z
      .enum(["helpDesk", "skip"])
      .default("helpDesk")
      .describe('With "skip", a customer who never enrolled goes from step 1 to step 3.'),
    skipUntil: z.iso
      .date("must be a day, such as 2030-06-30")
      .optional()
      .describe('The last day of "skip", in UTC, such as "2030-06-30".'),
  })
  .refine(({ count, catalogue }) => !catalogue || new Set(catalogue.map(({ en }) => en)).size >= count, {
    path: ["catalogue"],
    error: "needs at least questions.count different questions",
  });

const code = z.strictObject({
  length: z.int().min(8).max(32).default(8).describe("Characters in a code."),
  minutes: z
    .number()
    .positive()
    .max(60)
    .default(10)
    .describe("A code's life. It keeps an idle recovery open."),
  tries: z.int().min(1).max(100).default(5).describe("Wrong codes that one recovery may take."),
});

const password = z
  .strictObject({
    minLength: z.int().min(8).default(15).describe("The shortest password, in code points."),
    maxLength: z.int().max(1024).default(256).describe("The longest password, in code points."),
    history: z
      .int()
      .min(0)
      .max(24)
      .default(0)
      .describe("How many recent passwords are refused, the current one included."),
    require: z
      .array(z.enum(["lowercase", "uppercase", "digit", "symbol"]))
      .default([])
      .describe('Any of "lowercase", "uppercase", "digit" and "symbol", for a login that demands them.'),
    words: z
      .array(
        z.string().regex(/^(?=.*[\p{L}\p{N}])\P{Cc}{2,60}$/u, "must be a word or name of 2 to 60 characters"),
      )
      .max(1000)
      .default([])
      .describe("Names that a password may not be built on, beside `brand.name`."),
    breached: z
      .strictObject({
        check: z.boolean().default(false).describe("Also looks each new password up in Have I Been Pwned."),
        timeoutSeconds: z
          .number()
          .positive()
          .max(10)
          .default(2)
          .describe("How long to wait for the look-up."),
        whenDown: z
          .enum(["allow", "refuse"])
          .default("allow")
          .describe('Whether to "allow" or "refuse" a password that could not be looked up.'),
      })
      .prefault({}),
  })
  .refine((rules) => rules.minLength <= rules.maxLength, {
    path: ["maxLength"],
    error: "must not be below password.minLength",
  });

const limits = z.strictObject({
  mismatchesPerUsernameAndAddress: limit(10, 15).describe(
    "Mismatches at step 1 for one username from one address.",
  ),
  mismatchesPerUsername: limit(100, 1440).describe("Mismatches for one username."),
  mismatchesPerAddress: limit(100, 15).describe("Mismatches from one address."),
  wrongAnswersPerAccount: limit(5, 60).describe("Wrong sets of answers."),
  wrongPassesPerAccount: limit(5, 60).describe("Wrong passes."),
  warningsPerAccount: limit(1, 60).describe("Warnings to the owner about wrong answers."),
  wrongAnswersBeforeWarning: limit(10, 43_200).describe(
    "Pauses nothing. The owner is warned at this many wrong answers, and at each doubling.",
  ),
  passRequestsPerAccount: limit(3, 1440).describe("Requests for a pass that sent a message."),
  pauseLinksPerUsername: limit(1, 60).describe("Links past a pause."),
  pauseLinksPerAddress: limit(10, 60).describe("Requests for a link past a pause."),
  codesPerAccount: limit(5, 60).describe("Codes sent, across recoveries and channels."),
  textCodesPerAccount: limit(10, 1440).describe("Codes sent by text. Email still works."),
  textNoticesPerAccount: limit(10, 1440).describe(
    "Notices by text. A customer with no email is still told of each reset.",
  ),
  questionChangesPerAccount: limit(10, 1440).describe("Saves of questions since the last reset."),
  passwordChangesPerAccount: limit(10, 1440).describe("Changes at `/account` since the last reset."),
  wrongPasswordsPerUsernameAndAddress: limit(10, 15).describe(
    "Wrong passwords at `/sign-in` and `/account`, for one username from one address.",
  ),
  wrongPasswordsPerUsername: limit(100, 60).describe("Wrong passwords for one username."),
  wrongPasswordsPerAddress: limit(100, 15).describe("Wrong passwords from one address."),
  lookUpsPerAgent: limit(60, 60).describe("Searches at `/desk`."),
  passesPerAgent: limit(10, 60).describe("Passes that one agent issues."),
  passesPerAccount: limit(10, 1440).describe("Passes issued at `/desk` for one customer."),
  unpausesPerAccount: limit(3, 1440).describe("Pauses lifted at `/desk`."),
  triesPerPauseLink: z
    .int()
    .min(0)
    .max(100)
    .default(5)
    .describe("Mismatches that a link past a pause allows. 0 turns the links off."),
  resendAfterSeconds: z.int().min(0).max(600).default(30).describe("The wait between two codes."),
  waitingRequests: z
    .int()
    .min(1)
    .max(10_000)
    .default(512)
    .describe("Anonymous requests that may wait for a turn, in one instance."),
  hashingQueue: z
    .int()
    .min(1)
    .max(10_000)
    .default(128)
    .describe("Requests that may be hashing or waiting to, in one instance."),
});

const signIn = z.strictObject({
  enabled: z
    .boolean()
    .default(true)
    .describe("Whether Regain's own `/sign-in` works. A preset turns it off."),
  url: httpUrl
    .optional()
    .describe("Your own sign-in page. Needed when Regain's is off, except with a preset."),
  changePasswordUrl: httpUrl
    .optional()
    .describe(
      "Where `/.well-known/change-password` leads. By default `/account/password`, or `/recover` with sign-in off.",
    ),
});

const wholeConfig = z
  .strictObject({
    $schema: z.string().optional(),
    brand: brandSchema
      .prefault({})
      .describe(
        'Paths start at the config file\'s folder, and a file may have 1 MB. A colour is `"#0b57c2"`, or `{ "light", "dark" }`.',
      ),
    languages: languagesSchema.describe(
      "The languages on offer, the default first. Left out, it also holds those of `languageFiles`.",
    ),
    languageFiles: languageFilesSchema.describe(
      'More languages. For each tag, the path of a JSON file, or `{ "file", "name" }` to name it in the switch.',
    ),
    wording: wordingSchema.describe("Replacement messages, by language and then by dotted key."),
    directory: directorySchema.describe(
      "Where customers and their passwords live. By default, in Regain's own database.",
    ),
    signIn: signIn.prefault({}),
    helpDesk: helpDeskSchema.prefault({}),
    identity: identitySchema.prefault({}).describe("What step 1 asks."),
    questions: questions.prefault({}),
    code: code.prefault({}).describe("A recovery itself ends after 15 idle minutes, and after 60 in all."),
    password: password.prefault({}).describe("One policy serves reset and change."),
    limits: limits
      .prefault({})
      .describe(
        'A limit is `{ "max", "minutes" }`, and either may be left out. Its window opens at the first try, and after `max` tries the rest are paused until it ends. An IPv6 /64 counts as one address. An outage costs no try, unless a directory fails while it checks a password.',
      ),
    delivery: deliverySchema.prefault({}),
    retention: retentionSchema.prefault({}).describe("Days until rows are deleted."),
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
