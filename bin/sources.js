import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

/**
 * Hashes names and contents. Modification times would not do, because checkouts and copies change them.
 * @param {string} root
 * @param {string[]} inputs Files and folders.
 * @returns {string}
 */
export function hashSources(root, inputs) {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap((input) => listSources(root, input))) {
    const content = readFileSync(join(root, file));
    hash.update(`${file}\0${content.length}\0`).update(content);
  }
  return hash.digest("hex");
}

/**
 * The hash of the sources that a build was made from, if the build finished.
 * @param {string} hashFile
 * @returns {string | null}
 */
export function readSourceHash(hashFile) {
  return existsSync(hashFile) ? readFileSync(hashFile, "utf8") : null;
}

/**
 * @param {string} root
 * @param {string} path
 * @returns {string[]}
 */
function listSources(root, path) {
  const entry = statSync(join(root, path), { throwIfNoEntry: false });
  if (!entry || path.endsWith(".test.ts")) return [];
  if (!entry.isDirectory()) return [path];
  const names = readdirSync(join(root, path)).sort();
  return names.flatMap((name) => listSources(root, `${path}/${name}`));
}
