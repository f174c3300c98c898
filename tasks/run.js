#!/usr/bin/env node
// The entry of the `npm run` scripts. Like bin/, it runs before anything is installed, on a Node as old as 20.
import { fileURLToPath } from "node:url";
import { launch } from "../bin/bootstrap.js";

await launch(async () => {
  process.env.TSX_TSCONFIG_PATH = fileURLToPath(new URL("../tsconfig.json", import.meta.url));
  await import(import.meta.resolve("tsx"));
  return "tasks/tasks.ts";
});
