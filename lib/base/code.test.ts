import * as fc from "fast-check";
import { expect, test } from "vitest";
import { formatCode, generateCode, normaliseCode } from "./code";

const crockford = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

test("codes have the asked length and draw on all of Crockford's alphabet", () => {
  const codes = Array.from({ length: 500 }, () => generateCode(12));
  expect(codes.every((code) => code.length === 12)).toBe(true);
  expect(new Set(codes).size).toBe(500);
  expect([...new Set(codes.join(""))].sort().join("")).toBe(crockford);
});

test.each([0, -1, 1.5, Number.NaN])("no code has length %d", (length) => {
  expect(() => generateCode(length)).toThrow(/positive whole number/);
});

test("a code is shown in groups of four", () => {
  expect(["ABCD2345", "ABCD2345XY"].map(formatCode)).toEqual(["ABCD-2345", "ABCD-2345-XY"]);
});

test.each([
  ["oO-iI lL", "001111"],
  ["ａｂ１２ー٣٤\u3164", "AB1234"],
  ["abcu", "ABCU"],
])("%j is read as %j", (typed, code) => expect(normaliseCode(typed)).toBe(code));

test("a code survives any case and any separator", async () => {
  const codes = fc.string({ unit: fc.constantFrom(...crockford), minLength: 8 });
  await fc.assert(
    fc.property(codes, fc.constantFrom("", " ", "–", "\u200b", "\u00a0", ".", "\n"), (code, separator) => {
      expect(normaliseCode([...formatCode(code).toLowerCase()].join(separator))).toBe(code);
    }),
    { seed: 1 },
  );
});
