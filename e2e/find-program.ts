import { accessSync, constants, statSync } from "node:fs";
import { delimiter, resolve } from "node:path";

/** The program in the environment's `variable`, else the first of `names` that is on PATH. */
export function findProgram(variable: string, names: string[]): string | undefined {
  const configured = process.env[variable];
  if (configured) {
    if (!isProgram(configured)) throw new Error(`${variable} is not a program: ${configured}`);
    return resolve(configured);
  }
  const folders = process.env.PATH?.split(delimiter) ?? [];
  return names.flatMap((name) => folders.map((folder) => resolve(folder, name))).find(isProgram);
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
