import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { beforeAll } from "vitest";
import { describePreset } from "../support/preset-suite";
import { startScript } from "../support/script";

// The benchmark's package already pins Better Auth, which keeps it out of Regain's own dependencies.
const cwd = join(import.meta.dirname, "../../bench/better-auth");
beforeAll(async () => {
  await promisify(execFile)("npm", ["ci", "--prefer-offline", "--no-audit", "--no-fund"], { cwd });
});

const start = async (DATABASE_URL, running) =>
  running.use(startScript(process.execPath, "better-auth.js", { cwd, env: { DATABASE_URL } })).ask;

const refuses = { "over 128 characters": "password.tooLong" };

describePreset("Better Auth", { preset: "better-auth", database: "Postgres", refuses, start });
describePreset("Better Auth", { preset: "better-auth", database: "MariaDB", start });
