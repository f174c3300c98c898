import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { needsInstall } from "./dependencies.js";

const zod = { "node_modules/zod": { version: "4.0.0" } };
const olderZod = { "node_modules/zod": { version: "3.0.0" } };
const otherPlatform = { "node_modules/fsevents": { version: "2.0.0", optional: true } };

test.each([
  ["a bare clone needs an install", zod, null, true],
  ["a changed version needs an install", zod, olderZod, true],
  ["a current checkout needs no install", { "": {}, ...zod, ...otherPlatform }, zod, false],
  ["an installed package, which has no lock file, needs no install", null, null, false],
])("%s", (_rule, locked, installed, expected) => {
  const root = mkdtempSync(join(tmpdir(), "regain-install-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const writeLock = (file, packages) => writeFileSync(join(root, file), JSON.stringify({ packages }));
  mkdirSync(join(root, "node_modules"));
  if (locked) writeLock("package-lock.json", locked);
  if (installed) writeLock("node_modules/.package-lock.json", installed);
  expect(needsInstall(root)).toBe(expected);
});
