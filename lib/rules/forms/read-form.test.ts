import { expect, test } from "vitest";
import { answerInputs, identityInputs, resetInputs, signInInputs } from "./inputs";
import { readForm, valuesToKeep } from "./read-form";

function formOf(values) {
  const form = new FormData();
  for (const [name, given] of Object.entries(values))
    for (const value of [given].flat()) form.append(name, value);
  return form;
}

test.each([
  ["holds a NUL", "username", "a\0na", "input.invalid"],
  ["holds a NUL", "password", "a\0b", "input.invalid"],
  ["is a file", "username", new File(["ana"], "ana.txt"), "input.invalid"],
  ["is a file", "password", new File([], "empty.txt"), "input.invalid"],
  ["is repeated", "username", ["ana", "ben"], "input.invalid"],
  ["is missing", "username", [], "username.missing"],
  ["is missing", "password", [], "signIn.passwordMissing"],
  ["is blank", "username", " \t", "username.missing"],
  ["is oversized", "username", "a".repeat(1025), "input.tooLong"],
])("an input that %s is refused by name (%s)", (_, field, value, reason) => {
  const form = formOf({ username: "ana", password: "secret", [field]: value });
  expect(readForm(signInInputs, form)).toEqual({ ok: false, problems: [{ reason, field }] });
});

test("values come through untrimmed and uncut, and other inputs are left out", () => {
  const values = { username: "a".repeat(1024), password: " ".repeat(2000) };
  expect(readForm(signInInputs, formOf({ ...values, role: "admin" }))).toEqual({ ok: true, values });
});

test("every missing input is listed, in the form's order", () => {
  const { problems } = readForm(
    identityInputs({ fields: ["username", "dateOfBirth", "ssn"], optional: [] }),
    formOf({ "dateOfBirth.day": "1" }),
  );
  expect(problems.map(({ field }) => field)).toEqual([
    "username",
    "dateOfBirth.month",
    "dateOfBirth.year",
    "ssn",
  ]);
});

test("a refused form never gets a password or an answer back", () => {
  const form = formOf({ code: "AB\0CD", password: "one", confirmPassword: "two", "answers.0": "Biscuit" });
  expect(valuesToKeep({ ...resetInputs, ...answerInputs(2) }, form)).toEqual({ code: "ABCD" });
});
