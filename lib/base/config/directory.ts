import { z } from "zod";
import { httpDirectorySchema } from "./directory-http";
import { ldapDirectorySchema, ldapKeysSchema } from "./directory-ldap";
import { sqlDirectorySchema } from "./directory-sql";
import { hashFormatSchema } from "./hash-format";
import { presetNames } from "./presets";

const wholeDirectory = z.discriminatedUnion(
  "type",
  [
    z.strictObject({ type: z.literal("built-in").describe("Regain holds the customers.") }),
    sqlDirectorySchema,
    ldapDirectorySchema,
    httpDirectorySchema,
  ],
  {
    error: ({ input }) =>
      (input as { preset?: unknown } | null)?.preset === undefined
        ? undefined
        : `follows from directory.preset, which must be one of: ${presetNames.join(", ")}`,
  },
);

const hashOverrides = z.union(hashFormatSchema.options.map((format: z.ZodObject) => format.partial()));

/** Beside a preset, every key may be left out. */
const presetForms = [
  sqlDirectorySchema
    .partial()
    .extend({ preset: sqlDirectorySchema.shape.preset.unwrap(), hash: hashOverrides.optional() }),
  ldapKeysSchema.partial().extend({ preset: ldapKeysSchema.shape.preset.unwrap() }),
].filter(({ shape }) => shape.preset.options.length > 0);

/** Describes the file for its JSON Schema, and refuses nothing: a union's errors do not name the wrong key. */
const asWritten: z.ZodType = z
  .union([wholeDirectory, ...presetForms])
  .catch((failure) => failure?.value as never);

/** Checks a directory that `applyPreset` has filled in. */
export const directorySchema = asWritten
  .pipe(wholeDirectory)
  .refine((directory) => directory.type !== "sql" || directory.preset || !directory.tablePrefix, {
    path: ["tablePrefix"],
    error: "needs directory.preset",
  })
  .default({ type: "built-in" });
