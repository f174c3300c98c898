import type { Command } from "../command";
import { runDemo } from "../demo/run-demo";

export const command: Command = {
  summary: "Serve a demo, with its own database and sample customers",
  run: () => runDemo({ hotReload: false }),
};
