import { readSettings } from "@/lib/config/read-settings";
import { ensureBuilt } from "../build";
import type { Command } from "../command";
import { serve } from "../serve";

export const command: Command = {
  summary: "Migrate the database and serve production",
  async run() {
    const settings = readSettings("production", process.env);
    await ensureBuilt();
    const host = settings.env.HOST ?? "0.0.0.0";
    return serve(
      settings,
      { host, hotReload: false },
      {
        onceServing: ({ log, appUrl, env }) =>
          log.info({ host, port: env.PORT, url: appUrl.href }, "listening"),
      },
    );
  },
};
