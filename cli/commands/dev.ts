import { runDemo } from "../demo/run-demo";
import type { Command } from "../terminal/command";

export const command: Command = {
  summary: "Serve the demo with hot reload",
  run: () => runDemo({ hotReload: true }),
};
