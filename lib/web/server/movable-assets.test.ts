import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { runInNewContext } from "node:vm";
import { expect, onTestFinished, test } from "vitest";

import { findAssetsProblem, makeAssetsMovable } from "./movable-assets.js";

const manifest = "server/app/recover/page_client-reference-manifest.js";
const loader = "static/chunks/turbopack-1.js";
const usual = { [manifest]: 'chunks = ["/_next/a.js"]', [loader]: "self.TURBOPACK_CHUNK_BASE_PATH" };

function writeBuild(files) {
  const distDir = mkdtempSync(join(tmpdir(), "regain-assets-"));
  onTestFinished(() => rmSync(distDir, { recursive: true }));
  for (const [file, code] of Object.entries(files)) {
    mkdirSync(dirname(join(distDir, file)), { recursive: true });
    writeFileSync(join(distDir, file), code);
  }
  return { distDir, read: (file) => readFileSync(join(distDir, file), "utf8") };
}

test("the edited files follow the base path, and are right without one", () => {
  const { distDir, read } = writeBuild(usual);
  makeAssetsMovable(distDir);
  expect(findAssetsProblem(distDir)).toBeNull();

  expect(runInNewContext(read(manifest), { global: { regainBasePath: "/help" } })).toEqual([
    "/help/_next/a.js",
  ]);
  expect(runInNewContext(read(manifest), { global: {} })).toEqual(["/_next/a.js"]);
  expect(runInNewContext(read(manifest), {})).toEqual(["/_next/a.js"]);
  const document = { currentScript: { getAttribute: () => `/help/_next/${loader}` } };
  expect(runInNewContext(read(loader), { self: {}, document })).toBe("/help/_next/");
});

test.each([
  ["has no loader", { [manifest]: usual[manifest] }, "no longer writes static/chunks"],
  ["has another loader", { ...usual, [loader]: "other" }, "no longer writes TURBOPACK"],
  ["has other manifests", { ...usual, [manifest]: "chunks = []" }, 'no longer writes "/_next/'],
  ["uses the path as a key", { ...usual, [manifest]: 'chunks = {"/_next/a.js": 1}' }, "break its syntax"],
])("a build that %s succeeds, stays unedited and records why", (_change, files, problem) => {
  const { distDir, read } = writeBuild(files);
  makeAssetsMovable(distDir);
  for (const [file, code] of Object.entries(files)) expect(read(file)).toBe(code);
  expect(findAssetsProblem(distDir)).toContain(problem);
});

test("a build in which Next skipped the step counts as unedited", () => {
  expect(findAssetsProblem(writeBuild(usual).distDir)).toContain("did not run");
});
