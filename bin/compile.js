import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { hashSources, readSourceHash } from "./sources.js";

const INPUTS = ["bin", "cli", "components", "db", "lib", "messages", "package.json", "package-lock.json"];

/**
 * Compiles a checkout's command into `dist`, unless that was done from the same sources.
 * @param {string} root
 * @returns {Promise<void>}
 */
export async function ensureCompiled(root) {
  const hashFile = join(root, "dist", "inputs.sha256");
  const inputs = hashSources(root, INPUTS);
  if (readSourceHash(hashFile) === inputs) return;
  await compileCommand(root, join(root, "dist"));
  writeFileSync(hashFile, inputs);
}

/**
 * Writes `main.js`, and a chunk for each part that it loads on demand.
 * @param {string} root
 * @param {string} folder
 * @returns {Promise<void>}
 */
export async function compileCommand(root, folder) {
  const { build, stop } = await import("esbuild");
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: ["cli/main.ts"],
    outdir: folder,
    bundle: true,
    splitting: true,
    packages: "external",
    platform: "node",
    format: "esm",
    target: "node24",
    logLevel: "silent",
    write: false,
  }).finally(stop);

  mkdirSync(folder, { recursive: true });
  // Another instance may be starting from this folder, so each file is written atomically, and main.js last.
  const main = join(folder, "main.js");
  outputFiles.sort((a, b) => Number(a.path === main) - Number(b.path === main));
  for (const { path, contents } of outputFiles) {
    writeFileSync(`${path}.${process.pid}`, contents);
    renameSync(`${path}.${process.pid}`, path);
  }
}
