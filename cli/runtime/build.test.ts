import { mkdirSync, mkdtempSync, renameSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { hashInputs } from "./build";

const root = mkdtempSync(join(tmpdir(), "regain-build-"));
const source = join(root, "lib", "steps.ts");
mkdirSync(join(root, "lib"));
afterAll(() => rmSync(root, { recursive: true }));

test("editing or renaming a source makes the build stale", () => {
  writeFileSync(source, "one");
  const original = hashInputs(root);
  writeFileSync(source, "two");
  const edited = hashInputs(root);
  renameSync(source, `${source}x`);
  expect(new Set([original, edited, hashInputs(root)]).size).toBe(3);
});

test("tests, docs and file times leave the build fresh", () => {
  writeFileSync(source, "one");
  const original = hashInputs(root);
  writeFileSync(join(root, "lib", "steps.test.ts"), "a test");
  writeFileSync(join(root, "README.md"), "a page");
  utimesSync(source, 0, 0);
  expect(hashInputs(root)).toBe(original);
});
