import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { copySite } from "./copy-site";

test("a key that Next has moved is a warning, and the other keys are still removed", () => {
  const root = mkdtempSync(join(tmpdir(), "regain-site-"));
  const warn = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => {
    warn.mockRestore();
    rmSync(root, { recursive: true });
  });
  const manifest = ".next/server/server-reference-manifest.json";
  mkdirSync(join(root, ".next/server"), { recursive: true });
  writeFileSync(join(root, manifest), '{"encryptionKey":"a secret"}');

  copySite(root, join(root, "copy"));
  expect(warn).toHaveBeenCalledWith(expect.stringContaining("no longer keeps previewModeId"));
  expect(readFileSync(join(root, "copy", manifest), "utf8")).toBe('{"encryptionKey":""}');
});
