import { expect, test } from "vitest";
import { checkRules } from "./password-rules";

test.each([
  [14, ["password.tooShort"]],
  [15, []],
  [20, []],
  [21, ["password.tooLong"]],
])("length is counted in code points, spaces included: %d gives %j", (length, reasons) => {
  for (const character of ["a", "🐈", " "]) {
    expect(checkRules(character.repeat(length), { minLength: 15, maxLength: 20, require: [] })).toEqual(
      reasons,
    );
  }
});

test.each([
  ["aB3!", []],
  ["яЖ٣€", []],
  ["Ж3!", ["password.needsLowercase"]],
  ["é3!", ["password.needsUppercase"]],
  ["aB!", ["password.needsDigit"]],
  ["aB3 é田", ["password.needsSymbol"]],
])("character classes hold in every script: %j gives %j", (password, reasons) => {
  const require = ["lowercase", "uppercase", "digit", "symbol"] as const;
  expect(checkRules(password, { minLength: 1, maxLength: 20, require })).toEqual(reasons);
});
