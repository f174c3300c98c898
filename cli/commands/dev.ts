import type { Command } from "../command";
import { runDemo } from "../demo/run-demo";

export const command: Command = {
  summary: "Serve the demo with hot reload",
  run: () => runDemo({ hotReload: true }),
};
