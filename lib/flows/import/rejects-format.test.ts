import * as fc from "fast-check";
import { expect, test } from "vitest";
import { guardText, problemsTitle, unwrapRejects } from "./rejects-format";

const unguard = (text) =>
  unwrapRejects({ table: {}, titles: { cells: [problemsTitle, text] } }).titles.cells[0];

test.each([
  ...[
    "=1+1",
    "+12025550143",
    "-1",
    "@SUM(A1)",
    " =1",
    "＝1",
    "007",
    "1984-03-27",
    "1/23",
    "4111111111111111",
  ],
  ...["1E5", "TRUE", "March 5", "#FIX me", "'=1"],
])("%j is guarded", (text) => expect(guardText(text)).toBe(`'${text}`));

test.each(["Müller", "'t Hooft", "ana@example.com", "482913", "Mayer", ""])("%j is left alone", (text) =>
  expect(guardText(text)).toBe(text),
);

test("no delimiter starts a formula, and reading undoes the guard", async () => {
  const texts = fc.string({ unit: fc.constantFrom(..."=+-@'\" ,;|\t\r\n07a#", "true", "may", "#FIX ") });
  const property = fc.property(texts, (text) => {
    expect(guardText(text)).not.toMatch(/(^|[,;|\t\r\n])[ "]*[=+\-@]/);
    expect(unguard(guardText(text))).toBe(text);
  });
  await fc.assert(property, { seed: 1, numRuns: 5000 });
});
