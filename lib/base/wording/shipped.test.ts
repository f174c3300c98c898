import { parse, TYPE } from "@formatjs/icu-messageformat-parser";
import { createTranslator } from "next-intl";
import { describe, expect, test } from "vitest";
import { compose } from "@/lib/delivery/compose";
import { countSegments } from "@/lib/delivery/spending";
import { languages } from "@/lib/rules/languages";
import { configSchema } from "../config/config";
import { placeholdersOf } from "./placeholders";
import { flatten, shipped } from "./shipped";
import { prepareWording } from "./wording";

const english = flatten(shipped.en);
const counts = [...Array(12).keys(), 100];
const config = configSchema.parse({ brand: { name: "Example Bank" } });
const site = { config, wording: prepareWording(config), appUrl: new URL("https://help.example.com") };

const link = "https://help.example.com/cancel-pass?token=q3Zx8Lm0Tb5Vn7Rk2Wd9Hg";
const linkKinds = ["pass-requested", "pause-link"];
const smsValues = {
  code: { code: "7K2M9QXD", minutes: 10 },
  pass: { code: "7K2M9QXD4HTW", link },
  "pass-requested": { link, hours: 24 },
  "pause-link": { link, hours: 2 },
};

const sameAsEnglish = { es: ["site.errorTitle", "form.error"] };

const mapValues = (messages, map) =>
  Object.fromEntries(Object.entries(messages).map(([key, text]) => [key, map(text)]));

/** Every plural or select of a message, at any depth. */
function choicesOf(text, type) {
  const walk = (elements) =>
    elements.flatMap((element) => [
      element,
      ...walk(element.children ?? Object.values(element.options ?? {}).flatMap(({ value }) => value)),
    ]);
  return walk(parse(text)).filter((element) => element.type === type);
}

const branchesOf = (text) =>
  choicesOf(text, TYPE.select)
    .flatMap(({ value, options }) => Object.keys(options).map((branch) => `${value}=${branch}`))
    .sort();

const exactCountsOf = (text) =>
  choicesOf(text, TYPE.plural).flatMap(({ options }) => Object.keys(options).filter((key) => key[0] === "="));

describe.each(languages.filter((language) => language !== "en"))("the %s translation", (language) => {
  const messages = flatten(shipped[language]);

  // A missing message fails nothing: it shows in English, and `npm run check` lists it.
  const originals = Object.fromEntries(Object.entries(english).filter(([key]) => key in messages));

  test("has no key that the English lacks", () => {
    expect(Object.keys(messages).filter((key) => !(key in english))).toEqual([]);
  });

  test.each([
    ["placeholders and tags", placeholdersOf],
    ["select branches", branchesOf],
    ["branches for exact counts", exactCountsOf],
  ])("has the %s of the English, and no others", (_, partsOf) => {
    expect(mapValues(messages, partsOf)).toEqual(mapValues(originals, partsOf));
  });

  test("leaves no message blank or in English", () => {
    const hasWords = (text) => /\p{L}/u.test(text.replace(/\{\w+\}/g, ""));
    const untranslated = Object.keys(originals).filter(
      (key) => hasWords(english[key]) && (messages[key] === english[key] || !hasWords(messages[key])),
    );
    expect(untranslated).toEqual(sameAsEnglish[language] ?? []);
  });
});

describe.each(languages)("in %s", (language) => {
  const messages = flatten(shipped[language]);

  test("every plural has the language's own categories", () => {
    const rules = new Intl.PluralRules(language);
    for (const [key, text] of Object.entries(messages)) {
      for (const { options } of choicesOf(text, TYPE.plural)) {
        const needed = counts.filter((count) => !options[`=${count}`]).map((count) => rules.select(count));
        const given = Object.keys(options).filter((category) => category[0] !== "=");
        expect(new Set(given), key).toEqual(new Set(needed));
      }
    }
  });

  test("every message formats in every branch, for 0 to 11 and 100", () => {
    const onError = (fault) => expect.unreachable(fault.message);
    const t = createTranslator({ locale: language, messages: site.wording[language].messages, onError });
    for (const [key, text] of Object.entries(messages)) {
      const branches = branchesOf(text).map((branch) => [branch.split("=")]);
      for (const count of counts) {
        const values = placeholdersOf(text).map((name) => [
          name.slice(1, -1),
          name[0] === "<" ? () => "tag" : count,
        ]);
        for (const branch of [[], ...branches]) {
          expect(t.markup(key, Object.fromEntries([...values, ...branch])), key).toMatch(/^[^{}<>#]+$/);
        }
      }
    }
  });

  test("no message has an ASCII apostrophe, which quotes in ICU", () => {
    expect(Object.values(messages).filter((text) => text.includes("'"))).toEqual([]);
  });

  const smsOf = (kind) =>
    compose(site, () => "", { channel: "sms", to: "+12025550143" }, language, { kind, ...smsValues[kind] })
      .text;

  test.each(Object.keys(shipped.en.sms).filter((kind) => !linkKinds.includes(kind)))(
    "the %s SMS fits one segment",
    (kind) => {
      const text = smsOf(kind);
      expect(text).toContain("Example Bank");
      expect(countSegments(text), text).toBe(1);
    },
  );

  test.each(linkKinds)(
    "the %s SMS ends with its link and fits two segments, or one in Latin script",
    (kind) => {
      const text = smsOf(kind);
      expect(text).toContain("Example Bank");
      expect(text.slice(-link.length)).toBe(link);
      expect(countSegments(text), text).toBeLessThanOrEqual(
        new Intl.Locale(language).maximize().script === "Latn" ? 1 : 2,
      );
    },
  );
});

test("Arabic text keeps the groups of an example number, a code and a link from left to right", () => {
  const { fields, sms } = shipped.ar;
  expect(fields.ssn.hint).toContain("\u2066000-12-3456\u2069");
  expect(fields.streetNumber.hint).toContain("\u206612B\u2069");
  expect(sms.code).toContain("\u200e{code}");
  expect(sms.pass).toContain("\u200e{code}");
  for (const kind of linkKinds) expect(sms[kind]).toContain("\u200e{link}");
});
