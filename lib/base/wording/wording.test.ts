import * as fc from "fast-check";
import { expect, test } from "vitest";
import { configSchema } from "../config/config";
import { prepareWording } from "./wording";

function expectToStayText(name) {
  const { t } = prepareWording(configSchema.parse({ brand: { name } })).en;
  expect(t("email.code.subject")).toBe(`Your ${name} security code`);
  expect(t("site.title", { page: "Sign in" })).toBe(`Sign in – ${name}`);
}

test.each(["O'Brien's", "{page}", "<b>Bank</b>", "'{'}''<", "A & B #1 $&"])(
  "the company name %s stays text",
  expectToStayText,
);

test("any company name made of message syntax stays text", async () => {
  const name = fc.string({ unit: fc.constantFrom(..."'{}<>/#|$&\\\" a"), minLength: 1, maxLength: 8 });
  await fc.assert(fc.property(name, expectToStayText), { seed: 1, numRuns: 300 });
});
