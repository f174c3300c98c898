import { readSettings } from "@/lib/base/config/read-settings";
import { wordingForKit } from "@/lib/base/kit-wording";
import { prepareWording } from "@/lib/base/wording/wording";
import type { Command } from "../terminal/command";

export const command: Command = {
  summary: "Print what the pages say as JSON, for Playwright flows against staging",
  async run() {
    // Read as for a demo, so that a tester needs none of staging's secrets.
    const { config } = readSettings("demo", process.env);
    const source = { config, wording: prepareWording(config) };
    const entries = config.languages.map((language) => [language, wordingForKit(source, language)]);
    console.log(JSON.stringify(Object.fromEntries(entries), null, 2));
    return 0;
  },
};
