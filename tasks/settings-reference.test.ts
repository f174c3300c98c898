import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { describeConfig } from "@/cli/init/files";
import { listSettings, referencePage, renderReference } from "./settings-reference";

test("every setting has a description", () => {
  const settings = listSettings();
  expect(settings.map(({ key }) => key)).toEqual(
    expect.arrayContaining(["PORT", "code.length", "directory.hash.cost", "identity.custom.KEY.kind"]),
  );
  expect(settings.filter(({ schema }) => !schema.description).map(({ key }) => key)).toEqual([]);
});

test("the reference is what the schemas say", () => {
  const page = readFileSync(referencePage, "utf8");
  expect(page).toContain("- `code.length` (`8`): Characters in a code. From 8 to 32.");
  expect(page, `${referencePage} is stale. Run: npm run docs:settings`).toBe(renderReference(page));
});

test("the descriptions reach editors, through the schema that init writes", () => {
  expect(describeConfig().properties.code.properties.length.description).toBe("Characters in a code.");
});
