// Runs before anything is installed, on a Node as old as 20: built-in modules only.
import { existsSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { ensureCompiled } from "./compile.js";
import { installDependencies, needsInstall } from "./dependencies.js";
import { ensureNodeVersion } from "./node-version.js";

const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * Runs the `regain` command. A checkout compiles it first, and so runs the same code as a package.
 * @returns {Promise<void>}
 */
export function launchCommand() {
  return launch(async () => {
    if (!existsSync(join(root, "cli"))) return "dist/app/cli/main.js";
    await ensureCompiled(root);
    return "dist/main.js";
  });
}

/**
 * Runs the task that the command line names, from its sources.
 * @returns {Promise<void>}
 */
export function launchTask() {
  return launch(async () => {
    process.env.TSX_TSCONFIG_PATH = join(root, "tsconfig.json");
    await import(import.meta.resolve("tsx"));
    return "bin/tasks.ts";
  });
}

/**
 * @param {() => Promise<string>} prepareEntry Answers with a path from the project's root.
 * @returns {Promise<void>}
 */
async function launch(prepareEntry) {
  let entry;
  try {
    if (process.platform === "win32") throw new Error("On Windows, run Regain inside WSL.");
    if (needsInstall(root)) await installDependencies(root);
    await ensureNodeVersion(root);
    process.env.PATH = [dirname(process.execPath), process.env.PATH].join(delimiter);
    entry = await prepareEntry();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exit(1);
  }
  await import(pathToFileURL(join(root, entry)).href);
}
