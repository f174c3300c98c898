import * as fc from "fast-check";
import { expect, test } from "vitest";
import { refusedByPolicy } from "./refusal";

const password = " walnut harbour violin ";
const problemOf = (words) => refusedByPolicy(password, words).problem;

test("a store's words become one line of at most 200 characters", async () => {
  expect(problemOf("Too\r\n\u202eshort.\0").values).toEqual({ explanation: "Too short." });
  expect(problemOf("🐈".repeat(201)).values.explanation).toBe(`${"🐈".repeat(199)}…`);
  const staysOneLine = fc.property(fc.string({ unit: "binary", maxLength: 400, size: "max" }), (words) => {
    expect(problemOf(words).values?.explanation ?? "").toMatch(/^\P{Cc}{0,200}$/u);
  });
  await fc.assert(staysOneLine, { seed: 1 });
});

test.each([undefined, " \n", `"${password.trim()}" is too weak`])("%j is not shown", (words) => {
  expect(problemOf(words)).toEqual({ reason: "password.refused", field: "password" });
});
