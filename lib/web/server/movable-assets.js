import { globSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/**
 * Next takes `assetPrefix` at start, except in two places where the build writes "/_next/" out.
 * This makes both follow the base path, so that one build serves under any APP_URL.
 * @param {string} distDir
 * @returns {void}
 */
export function makeAssetsMovable(distDir) {
  // Scripts that name each page's chunks. The server runs them once, with `globalThis` shadowed.
  edit(distDir, "server/app/**/page_client-reference-manifest.js", '"/_next/', (code) =>
    code.replaceAll('"/_next/', '(global.regainBasePath ?? "") + "/_next/'),
  );
  // The browser's chunk loader, which now looks where it came from itself.
  edit(
    distDir,
    "static/chunks/turbopack-*.js",
    "TURBOPACK_CHUNK_BASE_PATH",
    (code) =>
      `self.TURBOPACK_CHUNK_BASE_PATH=document.currentScript.getAttribute("src").split("/_next/")[0]+"/_next/";${code}`,
  );
}

/**
 * @param {string} distDir
 * @param {string} pattern
 * @param {string} expected
 * @param {(code: string) => string} change
 * @returns {void}
 */
function edit(distDir, pattern, expected, change) {
  const files = globSync(pattern, { cwd: distDir }).map((file) => join(distDir, file));
  const codes = new Map(files.map((file) => [file, readFileSync(file, "utf8")]));
  if (codes.size === 0 || [...codes.values()].some((code) => !code.includes(expected))) {
    throw new Error(
      `Next no longer writes ${expected} in ${pattern}, so the site cannot be served under a path.`,
    );
  }
  for (const [file, code] of codes) writeFileSync(file, change(code));
}
