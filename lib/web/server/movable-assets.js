// One build must serve under any APP_URL, but Next's `basePath` is fixed at build time. Next does read
// `assetPrefix` at start, except in two kinds of file where the build writes "/_next/" out. This edits those.
// It is JavaScript because next.config.js imports it.
import { existsSync, globSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compileFunction } from "node:vm";

/** @typedef {{ pattern: string, expected: string, apply: (code: string) => string }} Edit */

const RESULT_FILE = "movable-assets.json";

/** @type {Edit[]} */
const EDITS = [
  {
    // These list each page's chunks. The server runs them with `globalThis` shadowed, and so the edit uses
    // `global`. Should Next hide that too, a site at the root must still work.
    pattern: "server/app/**/page_client-reference-manifest.js",
    expected: '"/_next/',
    apply: (code) =>
      code.replaceAll('"/_next/', '(typeof global === "object" && global.regainBasePath || "") + "/_next/'),
  },
  {
    // The browser's chunk loader. After the edit, it takes the base path from its own URL.
    pattern: "static/chunks/turbopack-*.js",
    expected: "TURBOPACK_CHUNK_BASE_PATH",
    apply: (code) =>
      `self.TURBOPACK_CHUNK_BASE_PATH=document.currentScript.getAttribute("src").split("/_next/")[0]+"/_next/";${code}`,
  },
];

/**
 * Makes every edit or none, and records which. A new version of Next may write these files differently.
 * That must not fail the build, because a site at the root of its host needs no edit.
 * @param {string} distDir
 * @returns {void}
 */
export function makeAssetsMovable(distDir) {
  /** @type {[file: string, code: string][]} */
  let editedFiles = [];
  let problem = null;
  try {
    editedFiles = EDITS.flatMap((edit) => prepareEdit(distDir, edit));
  } catch (fault) {
    problem = /** @type {Error} */ (fault).message;
  }
  for (const [file, code] of editedFiles) writeFileSync(file, code);
  writeFileSync(join(distDir, RESULT_FILE), JSON.stringify({ problem }));
}

/**
 * Why this build cannot be served under a path, or null if it can.
 * @param {string} distDir
 * @returns {string | null}
 */
export function findAssetsProblem(distDir) {
  const file = join(distDir, RESULT_FILE);
  if (!existsSync(file)) return "Next did not run Regain's step after compiling";
  return JSON.parse(readFileSync(file, "utf8")).problem;
}

/**
 * Writes nothing, and throws if the edit does not fit.
 * @param {string} distDir
 * @param {Edit} edit
 * @returns {[file: string, code: string][]}
 */
function prepareEdit(distDir, { pattern, expected, apply }) {
  const files = globSync(pattern, { cwd: distDir }).map((file) => join(distDir, file));
  if (files.length === 0) throw new Error(`Next no longer writes ${pattern}`);
  return files.map((file) => {
    const code = readFileSync(file, "utf8");
    if (!code.includes(expected)) throw new Error(`Next no longer writes ${expected} in ${pattern}`);
    const edited = apply(code);
    if (!isValidScript(edited)) throw new Error(`editing ${pattern} would break its syntax`);
    return [file, edited];
  });
}

/**
 * @param {string} code
 * @returns {boolean}
 */
function isValidScript(code) {
  try {
    compileFunction(code);
    return true;
  } catch {
    return false;
  }
}
