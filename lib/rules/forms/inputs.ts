import { type DateOrder, partsInOrder } from "../identity/date-order";
import { type Asked, asMessageKey, isDateField } from "../identity/fields";
import type { Problem, Reason } from "../outcome";

/** Plain data, so that the browser and the action build the same schema from it. */
export type Input = {
  missing: Reason;
  isOptional?: boolean;
  values?: Problem["values"];
  /** A secret is never sent back to the browser, and a password is never trimmed. */
  secret?: "answer" | "password";
};

export type Inputs<Name extends string = string> = Record<Name, Input>;

export function identityInputs({ fields, optional, custom }: Asked, order: DateOrder = "dmy"): Inputs {
  const entries = fields.flatMap((field) => {
    const isDate = isDateField(field, custom);
    const names = isDate ? partsInOrder[order].map((part) => `${field}.${part}`) : [field];
    const input: Input = {
      missing: `${asMessageKey(field)}.missing`,
      ...(isDate && { values: { order } }),
      ...(optional.includes(field) && { isOptional: true }),
    };
    return names.map((name): [string, Input] => [name, input]);
  });
  return Object.fromEntries(entries);
}

export function answerInputs(count: number): Inputs {
  const entries = Array.from({ length: count }, (_, position): [string, Input] => [
    `answers.${position}`,
    { missing: "answers.missing", values: { number: position + 1 }, secret: "answer" },
  ]);
  return Object.fromEntries(entries);
}

export const sendInputs = { channel: { missing: "channel.missing" } } satisfies Inputs;

export const passInputs = { pass: { missing: "pass.missing" } } satisfies Inputs;

const newPassword = {
  password: { missing: "password.missing", secret: "password" },
  confirmPassword: { missing: "password.unconfirmed", secret: "password" },
} satisfies Inputs;

const currentPassword = { missing: "currentPassword.missing", secret: "password" } satisfies Input;

export const resetInputs = { code: { missing: "code.missing" }, ...newPassword } satisfies Inputs;

export const changePasswordInputs = { currentPassword, ...newPassword } satisfies Inputs;

export function enrolInputs(count: number, asksPassword: boolean): Inputs {
  const pairs = Object.entries(answerInputs(count)).flatMap(([name, answer], position): [string, Input][] => [
    [`questions.${position}`, { missing: "questions.missing", values: answer.values }],
    [name, answer],
  ]);
  return { ...Object.fromEntries(pairs), ...(asksPassword && { currentPassword }) };
}

export const signInInputs = {
  username: { missing: "username.missing" },
  password: { missing: "signIn.passwordMissing", secret: "password" },
} satisfies Inputs;
