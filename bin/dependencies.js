import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { runQuietly } from "./child-process.js";

/**
 * Whether a checkout lacks a package that its lock file names. An installed Regain has no lock file.
 * @param {string} root
 * @returns {boolean}
 */
export function needsInstall(root) {
  const installed = readLockedPackages(join(root, "node_modules", ".package-lock.json"));
  return Object.entries(readLockedPackages(join(root, "package-lock.json"))).some(([path, wanted]) => {
    if (path === "") return false;
    // Most optional packages are binaries for other platforms.
    if (!installed[path]) return !wanted.optional;
    return installed[path].version !== wanted.version;
  });
}

/**
 * @param {string} root
 * @returns {Promise<void>}
 */
export function installDependencies(root) {
  // npm must not run on the Node inside the node_modules that it is about to replace.
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const PATH = folders.filter((folder) => !folder.startsWith(join(root, "node_modules"))).join(delimiter);
  // Under `npm run -s`, npm would inherit the silent log level and hide why an install failed.
  const args = ["ci", "--include=dev", "--no-audit", "--no-fund", "--loglevel=error"];
  return runQuietly("Installing dependencies", "npm", args, { cwd: root, env: { ...process.env, PATH } });
}

/**
 * @param {string} lockFile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function readLockedPackages(lockFile) {
  return existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, "utf8")).packages : {};
}
