import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { runQuietly } from "@/bin/commands.js";
import { projectRoot } from "./project-root";

const INPUTS = [
  "app",
  "components",
  "db",
  "lib",
  "messages",
  "instrumentation.ts",
  "next.config.js",
  "package-lock.json",
  "proxy.ts",
];
const stampFile = join(projectRoot, ".next", "inputs.sha256");

/** Builds unless the last build was made from the same sources. */
export async function ensureBuilt(): Promise<void> {
  const builtFrom = existsSync(stampFile) ? readFileSync(stampFile, "utf8") : null;
  if (builtFrom !== hashInputs(projectRoot)) await build();
}

export async function build(): Promise<void> {
  // Hashed first, so that a file edited during the build makes the build stale.
  const inputs = hashInputs(projectRoot);
  rmSync(stampFile, { force: true });
  const next = createRequire(import.meta.url).resolve("next/dist/bin/next");
  await runQuietly("Building the site", process.execPath, [next, "build"], {
    cwd: projectRoot,
    env: { ...process.env, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" },
  });
  writeFileSync(stampFile, inputs);
}

/** By content, because checkouts and copies change a file's time. */
export function hashInputs(root: string): string {
  const hash = createHash("sha256");
  for (const file of INPUTS.flatMap((input) => listSources(root, input))) {
    const content = readFileSync(join(root, file));
    hash.update(`${file}\0${content.length}\0`).update(content);
  }
  return hash.digest("hex");
}

function listSources(root: string, path: string): string[] {
  const entry = statSync(join(root, path), { throwIfNoEntry: false });
  if (!entry || path.endsWith(".test.ts")) return [];
  if (!entry.isDirectory()) return [path];
  const names = readdirSync(join(root, path)).sort();
  return names.flatMap((name) => listSources(root, `${path}/${name}`));
}
