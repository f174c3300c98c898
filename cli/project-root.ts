import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

/**
 * The folder with the built site and the migrations: a checkout, or a package's `dist/app`.
 * In both, the compiled command lies one folder down, as this file does.
 */
export const projectRoot: string = dirname(import.meta.dirname);

export const isCheckout: boolean = existsSync(join(projectRoot, "app"));
