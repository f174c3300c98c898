import { dirname } from "node:path";

/** The folder that holds package.json, wherever the command was run from. */
export const projectRoot: string = dirname(import.meta.dirname);
