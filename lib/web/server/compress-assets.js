// It is JavaScript because next.config.js imports it.
import { globSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync, gzipSync } from "node:zlib";

/**
 * Writes a Brotli and a gzip copy beside each script and stylesheet, for static-files.ts to serve.
 * The best compression takes a second or two, which a build can spare and a request cannot.
 * @param {string} distDir
 * @returns {void}
 */
export function compressAssets(distDir) {
  for (const name of globSync("static/**/*.{js,css}", { cwd: distDir })) {
    const file = join(distDir, name);
    const content = readFileSync(file);
    writeFileSync(`${file}.br`, brotliCompressSync(content));
    writeFileSync(`${file}.gzip`, gzipSync(content, { level: 9 }));
  }
}
