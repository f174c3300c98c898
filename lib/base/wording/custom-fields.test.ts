import { expect, test } from "vitest";
import { customIdentity } from "@/lib/testing/custom-fields";
import { configSchema } from "../config/config";
import { prepareWording } from "./wording";

const wordingOf = (identity) => prepareWording(configSchema.parse({ identity }));

test.each([
  ["es", "fields.policyNumber.label", "Número de póliza"],
  ["es", "errors.policyNumber.missing", "Complete el campo «Número de póliza»"],
  ["de", "fields.policyNumber.label", "Policy number"],
  ["en", "fields.cardNumber.hint", "Only the last 4 characters."],
  ["en", "fields.agentName.hint", ""],
  ["en", "errors.agentName.missing", "Enter your agent's last name"],
  ["en", "fields.renewalDate.hint", "For example, 6 21 1990"],
  ["en", "errors.renewalDate.invalid", expect.stringContaining("a real date for “Renewal date”")],
])("in %s, %s is %j", (language, key, text) => {
  expect(wordingOf(customIdentity())[language].t(key, { example: "6 21 1990" })).toEqual(text);
});

test("a label is plain text, whatever it holds", () => {
  const label = "Plan's {id} <b># '{' $&";
  const { t } = wordingOf({ custom: { plan: { kind: "number", label } } }).en;
  expect([t("fields.plan.label"), t("errors.plan.missing")]).toEqual([label, `Fill in “${label}”`]);
});

test.each([
  ["date", "It's like 6 21 1990 {or} 'so'"],
  ["number", "It's like {example} {or} 'so'"],
])("the company's hint for a %s is %j", (kind, text) => {
  const custom = { plan: { kind, label: "Plan", hint: "It's like {example} {or} 'so'" } };
  expect(wordingOf({ custom }).en.t("fields.plan.hint", { example: "6 21 1990" })).toBe(text);
});
