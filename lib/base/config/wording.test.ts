import { expect, test } from "vitest";
import { flatten, shipped } from "../wording/shipped";
import { configSchema } from "./config";

function problemsOf(wording) {
  const issues = configSchema.safeParse({ wording }).error?.issues ?? [];
  return issues.map(({ path, message }) => `${path.join(".")}: ${message}`);
}

test.each([
  ["identity.titel", "Hola", "is not a key of messages/en.json"],
  ["identity", "Hola", "is not a key of messages/en.json"],
  ["identity.title", "Hola {", "is not a valid ICU message"],
  ["send.lead", "{minutes, plural, one {# minuto}}", "is not a valid ICU message"],
  ["send.lead", "{horas} horas", "has {horas}, but can use only {company}, {minutes}"],
  ["identity.title", "<b>Hola</b>", "has <b>, but can use only {company}"],
  ["identity.title", "Hola, { company }", "must write {company} with nothing else inside the braces"],
  ["sms.code", "Su clave de {company}", "must hold {code}"],
  ["sms.code", "Su clave es '{code}'", "must hold {code}"],
])("%s as %j is refused under its key", (key, text, problem) => {
  expect(problemsOf({ es: { [key]: text } })).toEqual([
    expect.stringContaining(`wording.es.${key}: ${problem}`),
  ]);
});

test("wording for a language that is not shipped is refused", () => {
  expect(problemsOf({ sv: { "identity.title": "Hej" } })).toEqual([expect.stringContaining("sv")]);
});

test("an override may add the company's name, and leave a placeholder out", () => {
  expect(
    problemsOf({ fr: { "send.lead": "Un code de l'{company}", "sms.code": "L'{company} : {code}" } }),
  ).toEqual([]);
});

test("every shipped message is a valid override", () => {
  const everything = Object.entries(shipped).map(([language, messages]) => [language, flatten(messages)]);
  expect(problemsOf(Object.fromEntries(everything))).toEqual([]);
});
