// Runs before anything is installed, on a Node as old as 20: built-in modules only.
import { existsSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { runAloud } from "./commands.js";
import { installDependencies, needsInstall } from "./dependencies.js";

const NODE_MAJOR = 24;
const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * Runs a TypeScript file of the project, after seeing to its dependencies and its version of Node.
 * @param {string} entry A path from the project's root.
 * @returns {Promise<void>}
 */
export async function launch(entry) {
  try {
    if (needsInstall(root)) await installDependencies(root);
    if (Number.parseInt(process.versions.node, 10) < NODE_MAJOR) process.exit(await relaunchOnOwnNode());
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exit(1);
  }
  stopWithLauncher();
  process.env.PATH = [dirname(process.execPath), process.env.PATH].join(delimiter);
  process.env.TSX_TSCONFIG_PATH = join(root, "tsconfig.json");
  await import(import.meta.resolve("tsx"));
  await import(pathToFileURL(join(root, entry)).href);
}

/** @returns {Promise<number>} */
function relaunchOnOwnNode() {
  const node = join(root, "node_modules", "node", "bin", "node");
  if (!existsSync(node) || process.env.REGAIN_LAUNCHER_PID) {
    throw new Error(
      `Regain needs Node ${NODE_MAJOR} or later, and this is ${process.version}. ` +
        'Upgrade Node, or run "npm ci --include=dev --ignore-scripts=false" in a checkout.',
    );
  }
  const env = { ...process.env, REGAIN_LAUNCHER_PID: String(process.pid) };
  return runAloud(node, process.argv.slice(1), { env });
}

/**
 * The launcher cannot forward a SIGKILL, so the relaunched process watches for its death.
 * @returns {void}
 */
function stopWithLauncher() {
  const launcher = Number(process.env.REGAIN_LAUNCHER_PID);
  delete process.env.REGAIN_LAUNCHER_PID;
  if (!launcher) return;
  const watch = setInterval(() => {
    if (process.ppid === launcher) return;
    clearInterval(watch);
    process.kill(process.pid, "SIGTERM");
  }, 500).unref();
}
