import { z } from "zod";
import { hashFormatSchema } from "./hash-format";
import { presetNamesOf } from "./presets";
import { parametersOf } from "./sql-parameters";
import { directoryTimeout, presetKey } from "./values";

function statement(required: string[], optional: string[] = []): z.ZodType<string, string> {
  const allowed = [...required, ...optional];
  const choice = allowed.map((name) => `:${name}`).join(", ") || "none";
  return z
    .string()
    .overwrite((text) => text.replace(/[\s;]+$/, ""))
    .min(1, "must not be blank")
    .superRefine((text, context) => {
      const used = new Set(parametersOf(text));
      for (const name of required) if (!used.has(name)) context.addIssue(`must use :${name}, without quotes`);
      for (const name of used) {
        if (!allowed.includes(name)) context.addIssue(`uses :${name}, but its parameters are: ${choice}`);
      }
    });
}

export const sqlDirectorySchema = z.strictObject({
  type: z.literal("sql").describe("Your login reads a hash from Postgres, MariaDB or MySQL."),
  preset: presetKey(presetNamesOf("sql")).optional(),
  // It becomes part of the preset's statements, so it must be no more than a name.
  tablePrefix: z
    .string()
    .regex(/^\w*$/, 'may hold only letters, digits and "_"')
    .optional()
    .describe("Goes before the name of each table of a preset. WordPress has `wp_`."),
  customers: statement([]).describe(
    "A select of all customers. Regain adds the condition for one username or id.",
  ),
  matchUsername: statement(["username"])
    .optional()
    .describe(
      "The condition for a username. By default `lower(username) = lower(:username)` on Postgres, else `username = :username`.",
    ),
  setPassword: statement(["hash", "id"], ["username"]).describe("A statement that stores `:hash` for `:id`."),
  afterwards: z
    .array(statement([], ["id", "username", "hash"]))
    .default([])
    .describe("Statements that run in the transaction of a new password, for example to end sessions."),
  afterwardsIfPresent: z
    .array(statement([], ["id", "username", "hash"]))
    .default([])
    .describe("Like `afterwards`, but skipped where their table, or an update's column, does not exist."),
  hash: hashFormatSchema,
  checkStoredHashes: z
    .boolean()
    .default(true)
    .describe(
      "Refuses a write that the stored hashes contradict. Turn it off if your login checks a format that none of the first 20 rows holds yet.",
    ),
  timeoutSeconds: directoryTimeout,
});

export type SqlSettings = z.output<typeof sqlDirectorySchema>;
