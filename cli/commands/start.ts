import { readSettings } from "@/lib/base/config/read-settings";
import { SetupError } from "@/lib/base/config/setup-error";
import { createLog } from "@/lib/base/log";
import { captureOutput } from "@/lib/operation/capture-output";
import { ensureBuilt } from "../runtime/build";
import { serve } from "../runtime/serve";
import type { Command } from "../terminal/command";

export const command: Command = {
  summary: "Migrate the database and serve production",
  async run() {
    const log = createLog("info");
    const output = captureOutput(log);
    try {
      const settings = readSettings("production", process.env);
      log.level = settings.env.LOG_LEVEL ?? log.level;
      await ensureBuilt();
      const host = settings.env.HOST ?? "0.0.0.0";
      return await serve(
        settings,
        { host, hotReload: false },
        {
          async beforeServing({ metrics }) {
            output.withholdText();
            metrics.watchProcess();
          },
          onceServing: ({ appUrl, env }) => log.info({ host, port: env.PORT, url: appUrl.href }, "listening"),
        },
      );
    } catch (fault) {
      // LOG_LEVEL could hide the reason for a failed start, so it is overridden.
      log.level = "error";
      if (fault instanceof SetupError) for (const problem of fault.problems) log.fatal(problem);
      else console.error(fault);
      return 1;
    }
  },
};
