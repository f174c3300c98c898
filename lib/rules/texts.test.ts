import { expect, test } from "vitest";
import { textIn } from "./texts";

const texts = { de: "de", en: "en", zh: "zh", "zh-Hant": "zh-Hant" };

test.each([
  [texts, "zh-hant", "zh-Hant"],
  [texts, "zh-Hant-HK", "zh-Hant"],
  [texts, "zh-CN", "zh"],
  [texts, "zh-HK", "zh-Hant"],
  [{ en: "en", zh: "zh", "zh-TW": "zh-TW" }, "zh-Hant", "zh-TW"],
  [{ en: "en", "pt-BR": "pt-BR" }, "pt", "pt-BR"],
  [{ es: "es", "en-GB": "en-GB" }, "fr", "en-GB"],
  [texts, "fr", "en"],
  [{ de: "de", es: "es" }, "fr", "de"],
  ["all", "fr", "all"],
])("%j in %s is %s", (given, language, expected) => {
  expect(textIn(given, language)).toBe(expected);
});
