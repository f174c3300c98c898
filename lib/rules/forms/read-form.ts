import type { Outcome } from "../outcome";
import type { Input, Inputs } from "./inputs";
import { validate } from "./validate";

/** A missing input reads as empty. A repeated one, or a file, is not text and is refused as such. */
export function readForm<Name extends string>(
  inputs: Inputs<Name>,
  form: FormData,
): Outcome<{ values: Record<Name, string> }> {
  const entries = Object.keys(inputs).map((name) => {
    const given = form.getAll(name);
    return [name, given.length > 1 ? given : (given[0] ?? "")];
  });
  return validate(inputs, Object.fromEntries(entries));
}

/** What a refused form shows again: all that was typed, secrets excepted. */
export function valuesToKeep(inputs: Inputs, form: FormData): Record<string, string> {
  const entries = Object.entries<Input>(inputs).flatMap(([name, input]) => {
    const value = form.get(name);
    return input.secret || typeof value !== "string"
      ? []
      : [[name, value.replaceAll("\0", "").slice(0, 2048)]];
  });
  return Object.fromEntries(entries);
}
