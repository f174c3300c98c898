import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { findLanguage, languages } from "@/lib/rules/languages";
import { translateQuestion } from "../catalogue";
import { nameLanguages } from "../wording/names";
import { shipped } from "../wording/shipped";
import { prepareWording, wordsIn } from "../wording/wording";
import { readSettings } from "./read-settings";

const folder = mkdtempSync(join(tmpdir(), "regain-languages-"));
const REGAIN_CONFIG = join(folder, "config.json");
afterAll(() => rmSync(folder, { recursive: true }));

/** The config, with `messages` in own.json beside it. */
function read(config, messages = {}) {
  writeFileSync(join(folder, "own.json"), Buffer.isBuffer(messages) ? messages : JSON.stringify(messages));
  writeFileSync(REGAIN_CONFIG, JSON.stringify(config));
  return readSettings("demo", { REGAIN_CONFIG }).config;
}

function problemsOf(...given) {
  try {
    read(...given);
    return [];
  } catch (fault) {
    return fault.problems.map((problem) => problem.replaceAll(`${folder}/`, "").replace("config.json: ", ""));
  }
}

const swedish = { languageFiles: { sv: "own.json" } };

test("a message comes from the wording, the file, the parent's wording, the parent, then English", () => {
  const config = read(
    {
      languageFiles: { "pt-PT": "own.json", sv: "own.json" },
      wording: {
        "pt-PT": { "form.show": "Reworded" },
        pt: { "form.hide": "Parent", "form.continue": "Parent" },
        en: { "form.problem": "Oops" },
      },
    },
    { form: { show: "File" }, "form.hide": "File" },
  );
  const { "pt-PT": european, pt, sv } = prepareWording(config);
  expect(european.messages.form).toEqual({
    ...shipped.pt.form,
    show: "Reworded",
    hide: "File",
    continue: "Parent",
  });
  expect(pt.messages.form.show).toBe(shipped.pt.form.show);
  expect(sv.messages.form).toEqual({ ...shipped.en.form, show: "File", hide: "File", problem: "Oops" });
});

test("a file for a shipped language replaces only what it holds", () => {
  const config = read({ languageFiles: { de: "own.json" } }, { "form.show": "Zeig" });
  expect(prepareWording(config).de.messages.form).toEqual({ ...shipped.de.form, show: "Zeig" });
  expect(config.languages).toEqual(languages);
});

test("an English stand-in keeps English plurals", () => {
  const { ru, th } = prepareWording(read({ languageFiles: { ru: "own.json", th: "own.json" } }));
  expect(ru.t("send.lead", { minutes: 21 })).toMatch(/21 minutes/);
  expect(th.t("errors.limit.reached", { unit: "hour", wait: 1 })).toMatch(/1 hour\b/);
});

test("where the username is an email address, a file's label for it is replaced too", () => {
  const config = read(
    { ...swedish, identity: { usernameIsEmail: true, fields: ["username", "lastName", "ssn"] } },
    { "fields.username.label": "Användarnamn", "fields.email.label": "E-post" },
  );
  expect(prepareWording(config).sv.t("fields.username.label")).toBe("E-post");
});

test("a language from a file is offered, unless the config lists others", () => {
  expect(read(swedish).languages).toEqual([...languages, "sv"]);
  expect(read({ ...swedish, languages: ["de"] }).languages).toEqual(["de"]);
});

const reworded = { "identity.title": "核对" };

test.each([
  [{}, "zh-Hant"],
  [{ wording: { de: reworded } }, "zh-Hant"],
  [{ wording: { zh: reworded } }, "zh"],
  [{ languageFiles: { zh: "own.json" } }, "zh"],
  [{ wording: { zh: reworded, "zh-Hant": {} } }, "zh-Hant"],
  [{ wording: { zh: reworded }, languages: ["zh", "zh-Hant"] }, "zh-Hant"],
])("with %j, Taiwan and Hong Kong get %s", (config, language) => {
  const offered = read(config).languages;
  expect(["zh-TW", "zh-HK"].map((tag) => findLanguage(tag, offered))).toEqual([language, language]);
});

test("a company's text may name a region that has no file", () => {
  expect(problemsOf({ brand: { legal: { "pt-BR": "Olá", "zh-TW": "您好" } } })).toEqual([]);
});

test("a language has its own name, or the one that the config gives it", () => {
  const file = "own.json";
  const config = read({
    languages: ["sv", "he", "ka", "qaa", "de"],
    languageFiles: { sv: file, he: file, ka: file, qaa: { file, name: "Quenya" } },
  });
  const names = nameLanguages(config, config.languages).map(({ name }) => name);
  expect(names).toEqual(["Svenska", "עברית", "ქართული", "Quenya", "Deutsch"]);
});

test("a company's question is asked in the closest language that it has", () => {
  const catalogue = [{ en: "Ship?", sv: "Skepp?", pt: "Navio?", zh: "船？" }, "Boat?"];
  const config = read({ languageFiles: { sv: "own.json", "pt-PT": "own.json" }, questions: { catalogue } });
  const source = { config, wording: prepareWording(config) };
  const asked = ["sv", "pt-PT", "zh-Hant", "de"].map((tag) => translateQuestion(source, "Ship?", tag));
  expect(asked).toEqual(["Skepp?", "Navio?", "船？", "Ship?"]);
});

test("a stored language whose file is gone gets its parent, or English", () => {
  const wording = prepareWording(read({}));
  expect(wordsIn(wording, "pt-PT")).toBe(wording.pt);
  expect(wordsIn(wording, "sv")).toBe(wording.en);
});

test("a file may start with a byte-order mark", () => {
  const config = read(swedish, Buffer.from('\ufeff{ "form.show": "Visa" }'));
  expect(prepareWording(config).sv.t("form.show")).toBe("Visa");
});

test.each([
  [Buffer.from("{"), "own.json cannot be read as JSON in UTF-8"],
  [Buffer.from('{ "form.hide": "Dölj" }', "latin1"), "own.json cannot be read as JSON in UTF-8"],
  [[], "own.json must hold an object of messages"],
  [{ form: { sohw: "Visa" } }, "form.sohw in own.json is not a key of messages/en.json"],
  [{ form: { show: " " } }, "form.show in own.json must be a text"],
  [{ form: { show: null } }, "form.show in own.json must be a text"],
  [{ form: { show: "Visa" }, "form.show": "Se" }, "form.show in own.json is given twice"],
  [{ "form.show": "Visa {" }, "form.show in own.json is not a valid ICU message"],
  [{ "sms.code": "Din kod" }, "sms.code in own.json must hold {code}"],
])("a bad file is named at start (%#)", (messages, problem) => {
  expect(problemsOf(swedish, messages)).toEqual([expect.stringContaining(`languageFiles.sv: ${problem}`)]);
});

test.each([
  [{ languageFiles: { sv: "none.json" } }, "languageFiles.sv: there is no file at none.json"],
  [{ languageFiles: { sv: 1 } }, "languageFiles.sv: must be the path of a file"],
  [{ languageFiles: { pt_PT: "own.json" } }, "languageFiles.pt_PT: must be a BCP 47 language tag"],
  [{ languageFiles: { "pt-pt": "own.json" } }, 'languageFiles.pt-pt: must be written "pt-PT"'],
  [{ languageFiles: { qaa: "own.json" } }, 'languageFiles.qaa: needs { "file", "name" }'],
  [{ languages: ["en", "sv"] }, 'languages.1: "sv" must be one of en, '],
  [{ questions: { catalogue: ["A?", { en: "B?", sv: "C?" }] } }, 'questions.catalogue.1.sv: "sv" must be'],
  [{ brand: { legal: { jp: "A" } } }, 'brand.legal.jp: "jp" must be one of en, '],
  [{ brand: { links: { footer: [{ label: { jp: "A" }, url: "/" }] } } }, "brand.links.footer.0.label.jp: "],
  [
    { identity: { custom: { plan: { kind: "name", label: { jp: "A" } } } } },
    "identity.custom.plan.label.jp: ",
  ],
  [{ identity: { help: { lastName: { text: { jp: "A" } } } } }, "identity.help.lastName.text.jp: "],
  [{ brand: { links: { footer: 1 } } }, "brand.links.footer: "],
])("the config %j is refused", (config, problem) => {
  expect(problemsOf(config)).toEqual([expect.stringContaining(problem)]);
});
