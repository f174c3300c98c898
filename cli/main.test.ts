import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { version } from "@/package.json";

const cwd = mkdtempSync(join(tmpdir(), "regain-main-"));
afterAll(() => rmSync(cwd, { recursive: true }));

function regain(args, env = {}) {
  const bin = join(import.meta.dirname, "../bin/regain.js");
  return spawnSync(process.execPath, [bin, ...args], { cwd, env, encoding: "utf8" });
}

const subcommands = readdirSync(join(import.meta.dirname, "commands"))
  .filter((file) => !file.includes(".test."))
  .map((file) => file.replace(".ts", ""));

test("the overview lists every subcommand", () => {
  const { status, stdout } = regain(["--help"]);
  expect(status).toBe(0);
  expect(stdout.match(/(?<=^ {2})[\w-]+/gm).sort()).toEqual(subcommands.sort());
});

test("--version prints the package's version", () => {
  expect(regain(["--version"])).toMatchObject({ status: 0, stdout: `${version}\n`, stderr: "" });
});

test("an unknown subcommand exits with 2", () => {
  expect(regain(["constructor"])).toMatchObject({ status: 2, stdout: "" });
});

describe.each(subcommands)("regain %s", (name) => {
  test("exits with 0 for --help, 2 for a wrong command line and 1 for a wrong setting", () => {
    const help = regain([name, "--help"]);
    expect(help).toMatchObject({ status: 0, stderr: "" });
    const usage = new RegExp(`^Usage: regain ${name}(.*)$`, "m").exec(help.stdout);
    const operands = usage[1].split(" ").slice(1);

    const misused = regain([name, ...operands, "--no-such-option"]);
    expect(misused).toMatchObject({ status: 2, stdout: "" });
    expect(misused.stderr).toContain(usage[0]);
    expect(readdirSync(cwd)).toEqual([]);

    // init is the only subcommand that reads no settings.
    if (name === "init") return;
    const confirmation = help.stdout.includes("--yes") ? ["--yes"] : [];
    const failed = regain([name, ...operands, ...confirmation], { PORT: "none" });
    expect(failed.stdout + failed.stderr).toContain("PORT");
    expect(failed.status).toBe(1);
  });
});
