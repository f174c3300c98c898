import * as fc from "fast-check";
import { expect, test } from "vitest";
import { cleanText } from "@/lib/rules/identity/clean";
import { normaliseUsername } from "@/lib/rules/identity/text";
import { withAsciiDomain } from "./email-domain";
import { looseUsername, spellUsername } from "./username";

const seeded = { seed: 1, numRuns: 3000 };
const pieces = [
  ..."aK7 ＡＫ７＠。ﬁｶﾞßẞςΣİü\u0308\u200b\u200c\u200e\u00a0٧’–%/.@",
  "@grün.example",
  "@xn--grn-ioa.example",
];
const awkward = fc.oneof(fc.string({ unit: fc.constantFrom(...pieces) }), fc.string({ unit: "binary" }));

test.each([
  ["kenta77", "ｋｅｎｔａ７７"],
  ["kenta77", "\u200eken\u00adta77\u200b \ufeff"],
  ["kenta77", "\u202aKenta\u200d77\u202c\u2060"],
  ["kenta77", "kenta٧٧"],
  ["griffin", "griﬃn"],
  ["ana ruiz", "ana\u00a0ruiz"],
  ["o'neil-x", "O’Neil–x"],
  ["ヤマダ", "ﾔﾏﾀﾞ"],
  ["ken@example.com", "ｋｅｎ＠ｅｘａｍｐｌｅ。ｃｏｍ"],
  ["lena@xn--grn-ioa.example", "Lena@GRÜN.example"],
  ["lena@grün.example", "lena@XN--GRN-IOA.example"],
  ["lena@grün.example", "ｌｅｎａ@gru\u0308n.example\u200b"],
  [withAsciiDomain("a@βόλος.example"), "a@βόλος.example"],
  [withAsciiDomain("a@نامه\u200cای.example"), "a@نامه\u200cای.example"],
])("the stored %j is found by %j, under the same limit", (stored, typed) => {
  expect(spellUsername(typed).map(normaliseUsername)).toContain(normaliseUsername(stored));
  expect(looseUsername(typed)).toBe(looseUsername(stored));
});

test.each([
  ["josé", "jose"],
  ["a b", "ab"],
  ["ana", "аna"],
  ["a@straße.example", "a@strasse.example"],
  ["a@grün.example", "a@grun.example"],
  ["a@grün.example", "a@grün.example/x"],
  ["a@127.0.0.1", "a@0x7f.1"],
])("%j stays apart from %j", (one, other) => expect(looseUsername(one)).not.toBe(looseUsername(other)));

test("a plain username keeps the subject that its counters were stored under, and costs one look-up", async () => {
  const plain = fc.oneof(fc.string(), fc.constantFrom("José", "Straße", "Νικος", "น้ำ", "田中", "ヤマダ"));
  const property = fc.property(plain, (text) => {
    expect([looseUsername(text), spellUsername(text)]).toEqual([normaliseUsername(text), [text.trim()]]);
  });
  await fc.assert(property, seeded);
  expect(looseUsername("Lena@xn--grn-ioa.example")).toBe("lena@xn--grn-ioa.example");
});

test("the spelling as typed comes first, and every spelling counts under one limit", async () => {
  const property = fc.property(awkward, (typed) => {
    const spellings = spellUsername(typed);
    expect(spellings[0]).toBe(typed.trim());
    for (const stored of spellings.map(normaliseUsername))
      expect(looseUsername(stored)).toBe(looseUsername(typed));
  });
  await fc.assert(property, seeded);
});

test("a username that an import has cleaned is still found as the file spelled it", async () => {
  const property = fc.property(awkward, (given) => {
    expect(spellUsername(given).map(normaliseUsername)).toContain(normaliseUsername(cleanText(given)));
  });
  await fc.assert(property, seeded);
});
