import * as fc from "fast-check";
import { expect, test } from "vitest";
import { printableJson } from "@/cli/terminal/format";
import { csvLine } from "./csv";

test.each([
  ["=1+1", "'=1+1"],
  [" @SUM(A1)", "' @SUM(A1)"],
  ["-2", "'-2"],
  ["a;=1+1", "a;'=1+1"],
  ["00482913", "'00482913"],
  ["12E5", "'12E5"],
  ["3/4", "'3/4"],
  ['Dana "D", desk', 'Dana ""D"", desk'],
  ["\t=1\n", "\\u0009=1\\u000a"],
  ["2030-01-15T12:00:00.000Z", "2030-01-15T12:00:00.000Z"],
])("the cell %j is written as %j", (cell, written) => {
  expect(csvLine([cell, null])).toBe(`"${written}",""\r\n`);
});

test("JSON output holds no control character, and parses to the same text", async () => {
  const unit = fc.oneof(fc.constantFrom(..."\\\x1b\x7f\x9b\u202e\u2028"), fc.string({ unit: "binary" }));
  await fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      expect(printableJson(text)).not.toMatch(/[\p{Cc}\u202e\u2028]/u);
      expect(JSON.parse(printableJson(text))).toBe(text);
    }),
    { seed: 1 },
  );
});
