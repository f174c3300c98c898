import { expect, test } from "vitest";
import { directionOf, findLanguage, languages, lineageOf } from "./languages";

const among = [...languages, "pt-PT", "zh-HK", "sr", "sr-Latn", "de-DE", "nl-BE", "ca", "ca-valencia"];

test.each([
  ["pt-PT", "pt-PT"],
  ["PT_pt", "pt-PT"],
  ["pt-BR", "pt"],
  ["de-AT", "de"],
  ["zh-Hant-HK", "zh-HK"],
  ["zh_TW", "zh-Hant"],
  ["zh-Hans-HK", "zh"],
  ["sr-RS", "sr"],
  ["sr-Latn-RS", "sr-Latn"],
  ["nl-NL", "nl-BE"],
  ["ca-ES-valencia", "ca-valencia"],
  ["zh-!", "zh"],
  ["sv", undefined],
])("the closest to %s is %s", (tag, closest) => {
  expect(findLanguage(tag, among)).toBe(closest);
});

test("another region in the same script is closer than another script", () => {
  expect(findLanguage("zh-TW", ["zh", "zh-HK"])).toBe("zh-HK");
});

test.each([
  ["pt-PT", ["pt-PT", "pt"]],
  ["zh-HK", ["zh-HK", "zh-Hant"]],
  ["zh-Hant", ["zh-Hant"]],
  ["sr-Latn", ["sr-Latn"]],
  ["ca-ES-valencia", ["ca-valencia", "ca"]],
])("the lineage of %s is %j, and never crosses scripts", (tag, lineage) => {
  expect(lineageOf(tag, among)).toEqual(lineage);
});

test("the script decides the direction", () => {
  const rightToLeft = ["ar", "ar-EG", "he", "fa", "ur", "dv", "ckb", "yi", "az-Arab", "ff-Adlm"];
  const leftToRight = ["en", "zh-Hant", "az", "ar-Latn", "qaa"];
  expect([...rightToLeft, ...leftToRight].filter((tag) => directionOf(tag) === "rtl")).toEqual(rightToLeft);
});
