import { join } from "node:path";
import { expect, test } from "vitest";
import { version } from "@/package.json";
import { npx, openInstalledProject } from "./testing/installed-project";

const project = openInstalledProject();

const isOlder = Number.parseInt(project.succeed(["node", "--print", "process.versions.node"]), 10) < 24;

test("an older Node says that it is switching, and passes the exit status on", () => {
  const { status, stdout, stderr } = project.run([...npx, "regain", "--version"]);
  expect({ status, stdout }).toEqual({ status: 0, stdout: `${version}\n` });
  expect(stderr.includes("switching to Node 24")).toBe(isOlder);
  expect(project.run([...npx, "regain", "import"]).status).toBe(2);
});

test.runIf(isOlder)("an older Node says that it is getting Node only when npm does not have it", () => {
  const command = ["node_modules/.bin/regain", "--version"];
  project.succeed(command);
  expect(project.run(command).stderr).not.toContain("Getting Node");
  const emptyCache = { npm_config_cache: join(project.folder, "empty-cache"), npm_config_offline: "true" };
  expect(project.run(command, emptyCache).stderr).toContain("Getting Node");
});

test("dev says that it needs a checkout", () => {
  const { status, stderr } = project.run([...npx, "regain", "dev"]);
  expect(stderr).toContain("only in a checkout");
  expect(status).toBe(2);
});
