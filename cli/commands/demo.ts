import { runDemo } from "../demo/run-demo";
import type { Command } from "../terminal/command";

export const command: Command = {
  summary: "Serve a demo, with its own database and sample customers",
  run: () => runDemo({ hotReload: false }),
};
