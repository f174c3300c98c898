import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { foldText, normaliseUsername } from "./text";

const seeded = { seed: 1, numRuns: 1000 };
const anyText = fc.oneof(fc.string({ unit: "grapheme" }), fc.string({ unit: "binary" }), fc.string());

describe("normaliseUsername", () => {
  test.each([
    [" ARuiz\t", "aruiz"],
    ["Ana.Ruiz+Bank@Example.COM", "ana.ruiz+bank@example.com"],
    ["JOSE\u0301", "josé"],
    ["a ruiz", "a ruiz"],
    ["Straße", "straße"],
    ["Νικος", "νικοσ"],
  ])("%j is stored under the key %j", (text, key) => expect(normaliseUsername(text)).toBe(key));

  test("a key is its own key", async () => {
    const keys = anyText.map(normaliseUsername);
    await fc.assert(
      fc.property(keys, (key) => normaliseUsername(key) === key),
      seeded,
    );
  });
});

describe("foldText", () => {
  // Stored hashes depend on these values.
  test.each([
    ["  Kansas   City. ", "kansascity"],
    ["O’Brien-Smith", "obriensmith"],
    ["O´Brien", "obrien"],
    ["Hawaiʻi", "hawaii"],
    ["Nguyễn", "nguyen"],
    ["Müller", "muller"],
    ["STRAẞE", "strasse"],
    ["Søren Łukasz Đặng", "sorenlukaszdang"],
    ["Işık İnönü", "isikinonu"],
    ["Æsa Þórðar", "aesathordar"],
    ["Παπαδόπουλος", "παπαδοπουλοσ"],
    ["Семёнов", "семенов"],
    ["Андре\u0301й", "андрей"],
    ["مُحَمَّد", "محمد"],
    ["أحـمد", "احمد"],
    ["فاطمة", "فاطمه"],
    ["علی", "علي"],
    ["כֹּהֵן", "כהן"],
    ["शर्मा", "शर्मा"],
    ["น้ำ", "น้\u0e4d\u0e32"],
    ["ﾔﾏﾀﾞ", "やまだ"],
    ["田中　太郎", "田中太郎"],
    ["김 민수", "김민수"],
    ["Ｒｅｘ２", "rex2"],
    ["٠١٩ ۴ ५ ๙", "019459"],
    ["Bis\u200bcuit\u00ad\0", "biscuit"],
    ["Biscuit 🐶", "biscuit"],
    [": - )", ":-)"],
    ["❤️", "❤"],
    [" \u200b\n", ""],
  ])("%j folds to %j", (text, folded) => expect(foldText(text)).toBe(folded));

  test.each([
    ["कमल", "कमाल"],
    ["ปู", "ปี"],
    ["ข้าว", "ข่าว"],
    ["かき", "かぎ"],
    ["ハン", "パン"],
    ["мой", "мои"],
    ["李", "王"],
    ["🐈", "🐕"],
    ["???", "!!!"],
    ["#️⃣", "*️⃣"],
    ["007", "7"],
  ])("%s stays apart from %s", (one, other) => expect(foldText(one)).not.toBe(foldText(other)));

  test("the digits of every numbering system are digits", () => {
    const numbers = Intl.supportedValuesOf("numberingSystem")
      .map((numberingSystem) => (1234567890).toLocaleString("en", { numberingSystem, useGrouping: false }))
      .filter((number) => /^\p{Nd}+$/u.test(number));
    expect(numbers.length).toBeGreaterThan(50);
    expect(new Set(numbers.map(foldText))).toEqual(new Set(["1234567890"]));
  });

  test("case, Unicode form and outer spaces never matter", async () => {
    await fc.assert(
      fc.property(anyText, (text) => {
        for (const variant of [text.toLowerCase(), text.normalize("NFD"), ` ${text} `]) {
          expect(foldText(variant)).toBe(foldText(text));
        }
      }),
      seeded,
    );
  });

  test("visible text never folds to nothing", async () => {
    const visible = anyText.filter((text) => /[^\p{Z}\p{Cc}\p{DI}]/u.test(text));
    await fc.assert(
      fc.property(visible, (text) => foldText(text) !== ""),
      seeded,
    );
  });
});
