import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

/** The folder with the built site and the migrations: a checkout, or a package's `dist/app`. */
export const projectRoot: string = findProjectRoot(import.meta.dirname);

export const isCheckout: boolean = existsSync(join(projectRoot, "app"));

/** This code lies at a different depth once it is compiled, so the root is found by a file in it. */
function findProjectRoot(folder: string): string {
  if (existsSync(join(folder, "next.config.js"))) return folder;
  if (dirname(folder) === folder)
    throw new Error("Regain's next.config.js is missing. Install Regain again.");
  return findProjectRoot(dirname(folder));
}
