import { z } from "zod";
import { hashFormatSchema } from "./hash-format";
import { presetNamesOf } from "./presets";
import { parametersOf } from "./sql-parameters";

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
  type: z.literal("sql"),
  preset: z.enum(presetNamesOf("sql")).optional(),
  // It becomes part of the preset's statements, so it must be no more than a name.
  tablePrefix: z.string().regex(/^\w*$/, 'may hold only letters, digits and "_"').optional(),
  /** Selects every customer. Regain adds the condition for a username or an id. */
  customers: statement([]),
  matchUsername: statement(["username"]).optional(),
  setPassword: statement(["hash", "id"], ["username"]),
  afterwards: z.array(statement([], ["id", "username", "hash"])).default([]),
  /** Each is skipped where its table does not exist. An update is also skipped where a column does not. */
  afterwardsIfPresent: z.array(statement([], ["id", "username", "hash"])).default([]),
  hash: hashFormatSchema,
  /** Turn it off for a login that checks `hash`'s format although none of the first rows holds it yet. */
  checkStoredHashes: z.boolean().default(true),
  // An unanswered write blocks the next for twice this long. The customer is told to wait 30 seconds, so the
  // maximum is 15.
  timeoutSeconds: z.number().positive().max(15).default(10),
});

export type SqlSettings = z.output<typeof sqlDirectorySchema>;
