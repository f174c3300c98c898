import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { skipNextEnvFiles } from "./next-env-files.js";

test("Next loads the .env beside a site, unless it is told to skip it", () => {
  const dir = mkdtempSync(join(tmpdir(), "regain-env-"));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  writeFileSync(join(dir, ".env"), "FROM_FILE=loaded");
  // Next loads the config after the .env files, and the test needs nothing that comes later.
  writeFileSync(
    join(dir, "next.config.js"),
    'console.log(process.env.FROM_FILE ?? "skipped"); process.exit()',
  );
  const script = `require("next")({ dir: ${JSON.stringify(dir)} }).prepare()`;
  const startNext = (env) =>
    spawnSync(process.execPath, ["--eval", script], {
      env: { NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1", ...env },
      encoding: "utf8",
    }).stdout;

  expect(startNext({})).toContain("loaded");
  expect(startNext(skipNextEnvFiles)).toContain("skipped");
});
