import { hash } from "node:crypto";
import { rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { runQuietly } from "@/bin/child-process.js";
import { skipNextEnvFiles } from "@/bin/next-env-files.js";
import { hashSources, readSourceHash } from "@/bin/sources.js";
import { isCheckout, projectRoot } from "./project-root";

const INPUTS = [
  "app",
  "components",
  "db",
  "lib",
  "messages",
  "next.config.js",
  "package-lock.json",
  "proxy.ts",
];
const hashFile = join(projectRoot, ".next", "inputs.sha256");

/** Builds unless the last build was made from the same sources. A package comes built. */
export async function ensureBuilt(): Promise<void> {
  if (isCheckout && readSourceHash(hashFile) !== hashInputs(projectRoot)) await build();
}

export async function build(): Promise<void> {
  // Hashed first, so that a file edited during the build makes the build stale.
  const inputs = hashInputs(projectRoot);
  rmSync(hashFile, { force: true });
  const next = createRequire(import.meta.url).resolve("next/dist/bin/next");
  await runQuietly("Building the site", process.execPath, [next, "build"], {
    cwd: projectRoot,
    env: {
      ...identityOf(inputs),
      ...process.env,
      NODE_ENV: "production",
      NEXT_TELEMETRY_DISABLED: "1",
      ...skipNextEnvFiles,
    },
  });
  writeFileSync(hashFile, inputs);
}

/**
 * Next picks a build's id and its key at random, and derives the ids of actions from the key. So instances
 * that were built separately would refuse each other's forms. Here both follow from the sources.
 * The key need not be secret: it protects only values that an action closes over, and no action has any.
 */
function identityOf(inputs: string): Record<string, string> {
  return {
    NEXT_SERVER_ACTIONS_ENCRYPTION_KEY: hash("sha256", `actions ${inputs}`, "base64"),
    REGAIN_BUILD_ID: inputs.slice(0, 20),
  };
}

export function hashInputs(root: string): string {
  return hashSources(root, INPUTS);
}
