import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runInForeground } from "@/bin/child-process.js";
import { build, ensureBuilt } from "@/cli/runtime/build";
import { projectRoot } from "@/cli/runtime/project-root";

const tasks = new Map([
  ["build", build],
  ["check", check],
  ["docs:settings", writeSettingsReference],
  ["kit:keys", writeKitKeys],
  ["test", test],
  ["test:slow", testSlow],
  ["interop", interop],
  ["test:long", testLong],
  ["bench", bench],
  ["package", assemble],
  ["test:package", testPackage],
]);

async function check(): Promise<void> {
  await runTool("biome", "check", "--error-on-warnings");
  const { checkImports } = await import("./check-imports");
  checkImports(projectRoot);
  await runTool("tsc");
  await runTool("knip");
  await noteMissingTranslations();
}

/** Never fails the check: a message shows in English until it is translated. */
async function noteMissingTranslations(): Promise<void> {
  const { describeMissing } = await import("@/lib/base/wording/missing");
  const lines = describeMissing({ languageFiles: {}, wording: {} });
  if (lines.length > 0) console.log(["Notice: messages/ lacks translations.", ...lines].join("\n"));
}

async function writeSettingsReference(): Promise<void> {
  const { referencePage, renderReference } = await import("./settings-reference");
  const path = join(projectRoot, referencePage);
  writeFileSync(path, renderReference(readFileSync(path, "utf8")));
}

async function writeKitKeys(): Promise<void> {
  const { renderKitKeys } = await import("./kit-keys");
  for (const [path, text] of Object.entries(renderKitKeys(projectRoot))) {
    writeFileSync(join(projectRoot, path), text);
  }
}

async function test(): Promise<void> {
  await prepareSiteAndBrowser();
  await runTool("vitest", "run", "--project", "quick");
  await runTool("playwright", "test", "--project", "quick");
}

async function testSlow(): Promise<void> {
  await prepareSiteAndBrowser();
  await runTool("vitest", "run", "--project", "slow");
  await runTool("playwright", "test", "--project", "slow", "phone");
}

async function interop(): Promise<void> {
  await prepareSiteAndBrowser();
  await runTool("vitest", "run", "--config", "interop/vitest.config.ts", ...process.argv.slice(3));
}

async function testLong(): Promise<void> {
  const { readOptions, runLong } = await import("@/interop/faults/long-run");
  const options = readOptions(process.argv.slice(3));
  await ensureBuilt();
  // A run that broke off may leave customers waiting for a message.
  process.exit((await runLong(options)) ? 0 : 1);
}

async function bench(): Promise<void> {
  await ensureBuilt();
  const { runBenchmark } = await import("@/bench/main");
  await runBenchmark(process.argv.slice(3));
}

async function assemble(): Promise<void> {
  await ensureBuilt();
  const { assemblePackage } = await import("@/packaging/assemble");
  await assemblePackage();
}

async function testPackage(): Promise<void> {
  await prepareSiteAndBrowser();
  await runTool("vitest", "run", "--config", "packaging/vitest.config.ts", ...process.argv.slice(3));
}

async function prepareSiteAndBrowser(): Promise<void> {
  const { ensureChromium } = await import("@/e2e/install-chromium");
  await ensureChromium();
  await ensureBuilt();
}

async function runTool(name: string, ...args: string[]): Promise<void> {
  const code = await runInForeground(join(projectRoot, "node_modules", ".bin", name), args, {
    cwd: projectRoot,
  });
  if (code !== 0) process.exit(code);
}

try {
  const task = tasks.get(process.argv[2] ?? "");
  if (!task) throw new Error(`Usage: node tasks/run.js ${[...tasks.keys()].join("|")}`);
  await task();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
