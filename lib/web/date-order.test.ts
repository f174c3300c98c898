import { expect, test } from "vitest";
import { configSchema } from "@/lib/base/config/config";
import { prepareWording } from "@/lib/base/wording/wording";
import { identityInputs } from "@/lib/rules/forms/inputs";
import { partsInOrder } from "@/lib/rules/identity/date-order";
import { languages } from "@/lib/rules/languages";
import { chooseDateOrder } from "./date-order";

const config = configSchema.parse({});

test.each([
  ["en", "en-GB,en;q=0.9", "dmy"],
  ["en", "en-US,en-GB;q=0.9", "mdy"],
  ["en", "en-US;q=0.5,en-au", "dmy"],
  ["en", "en,en-IN;q=0.9", "dmy"],
  ["en", "en-ZA", "ymd"],
  ["en", "nl-NL,nl;q=0.9,en-US;q=0.8", "dmy"],
  ["en", "ko", "ymd"],
  ["en", "en", "mdy"],
  ["en", "", "mdy"],
  ["en", "*", "mdy"],
  ["en", "xx-YY,en-not_a-tag", "mdy"],
  ["fr", "fr-CA", "ymd"],
  ["es", "es-PR", "mdy"],
  ["zh", "zh-HK", "dmy"],
  ["zh-Hant", "zh-HK", "dmy"],
  ["zh-Hant", "zh-TW", "ymd"],
  ["ar", "ar-SA", "dmy"],
  ["ja", "en-US", "ymd"],
  ["de", "en-US", "dmy"],
])("a page in %s, in a browser set to %j, asks for %s", (language, header, order) => {
  expect(chooseDateOrder({ config, language }, header)).toBe(order);
});

test.each([
  ["Such as 12 31 1980", "mdy"],
  ["MM/DD/YYYY", "mdy"],
  ["Such as {example}", "dmy"],
  ["Such as 12/31/80", "mdy"],
  ["On page 2 of your passport", "dmy"],
])("under the company's hint %j, a British browser gets %s", (hint, order) => {
  const own = configSchema.parse({ wording: { en: { "fields.dateOfBirth.hint": hint } } });
  expect(chooseDateOrder({ config: own, language: "en" }, "en-GB")).toBe(order);
  const custom = { renewal: { kind: "date", label: "Renewal date", hint } };
  const withField = configSchema.parse({ identity: { custom, fields: ["username", "lastName", "renewal"] } });
  expect(chooseDateOrder({ config: withField, language: "en" }, "en-GB")).toBe(order);
});

test.each(languages)("in %s, a missing date names its parts in the order of the inputs", (language) => {
  const { t } = prepareWording(config)[language];
  for (const [order, parts] of Object.entries(partsInOrder)) {
    const inputs = identityInputs({ fields: ["dateOfBirth"], optional: [] }, order);
    expect(Object.keys(inputs)).toEqual(parts.map((part) => `dateOfBirth.${part}`));
    // Arabic inflects the words, and Japanese has them in "date of birth" too.
    const stems = parts.map((part) =>
      t(`fields.dateOfBirth.${part}`)
        .toLowerCase()
        .replace(/^ال|ة$/g, ""),
    );
    const message = t("errors.dateOfBirth.missing", inputs["dateOfBirth.day"].values).replace("生年月日", "");
    expect(message.toLowerCase()).toMatch(new RegExp(stems.join(".+")));
  }
});
