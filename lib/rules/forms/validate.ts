import { maxLength, minLength, object, refine, regex, safeParse, string, type ZodMiniString } from "zod/mini";
import { type Outcome, type Problem, type Reason, refuse } from "../outcome";
import type { Input, Inputs } from "./inputs";

const longestValue = 1024;

/**
 * Checks that each input is present and is text of a sane size; the step checks what it means.
 * A password may be as long as a request allows, so that the policy can name its own limit.
 */
export function validate<Name extends string>(
  inputs: Inputs<Name>,
  typed: Record<string, unknown>,
): Outcome<{ values: Record<Name, string> }> {
  const entries = Object.entries<Input>(inputs);
  const schema = object(Object.fromEntries(entries.map(([name, input]) => [name, schemaOf(input)])));
  const parsed = safeParse(schema, typed);
  if (parsed.success) return { ok: true, values: parsed.data as Record<Name, string> };

  const problems = entries.flatMap(([field, input]): Problem[] => {
    const issue = parsed.error.issues.find(({ path }) => path[0] === field);
    return issue ? [{ reason: issue.message as Reason, field, values: input.values }] : [];
  });
  return refuse(...problems);
}

const schemas = new Map<string, ZodMiniString<string>>();

/** Building a schema takes longer than using it. */
function schemaOf(input: Input): ZodMiniString<string> {
  const key = `${input.missing} ${input.secret} ${input.isOptional}`;
  const schema = schemas.get(key) ?? buildSchema(input);
  schemas.set(key, schema);
  return schema;
}

function buildSchema({ missing, secret, isOptional }: Input): ZodMiniString<string> {
  const text = string("input.invalid").check(refine((value) => !value.includes("\0"), "input.invalid"));
  if (secret === "password") return text.check(minLength(1, missing));
  return (isOptional ? text : text.check(regex(/\S/, missing))).check(
    maxLength(longestValue, "input.tooLong"),
  );
}
