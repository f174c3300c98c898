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
 * Installs missing dependencies, switches to a recent enough Node, and then imports an entry file.
 * @param {() => Promise<string>} prepareEntry Returns the entry file's path from the project's root.
 * @returns {Promise<void>}
 */
export async function launch(prepareEntry) {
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
