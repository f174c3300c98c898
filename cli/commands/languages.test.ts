import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { flatten, shipped } from "@/lib/base/wording/shipped";

const cwd = mkdtempSync(join(tmpdir(), "regain-languages-"));
afterAll(() => rmSync(cwd, { recursive: true }));

const write = (file, json) => writeFileSync(join(cwd, file), JSON.stringify(json));

function languages(...args) {
  const bin = join(import.meta.dirname, "../../bin/regain.js");
  return spawnSync(process.execPath, [bin, "languages", ...args], { cwd, env: {}, encoding: "utf8" });
}

test("the printed English is a valid file, and what is taken out of it is listed as missing", () => {
  const english = JSON.parse(languages("--translate", "sv").stdout);
  expect(english).toEqual(flatten(shipped.en));

  const { "form.show": show, ...rest } = english;
  write("sv.json", rest);
  write("empty.json", {});
  write("regain.config.json", {
    languages: ["en", "sv"],
    languageFiles: { sv: "sv.json", "en-GB": "empty.json" },
  });
  const { status, stdout } = languages();
  const count = Object.keys(english).length;
  expect(status).toBe(0);
  expect(stdout).toMatch(new RegExp(`sv +yes +${count - 1} +0 +1 +Svenska`));
  expect(stdout).toMatch(new RegExp(`en-GB +no +0 +${count} +0 +British English`));
  expect(stdout).toContain("Missing in sv, and shown in English:\n  form.show\n");
  expect(JSON.parse(languages("--translate", "sv").stdout)).toEqual({ "form.show": show });
});

test("a tag that is not one exits with 2", () => {
  expect(languages("--translate", "sv_SE")).toMatchObject({ status: 2, stdout: "" });
});
