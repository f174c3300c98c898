import { isDeepStrictEqual } from "node:util";
import { brandSchema } from "@/lib/base/config/brand";
import { readSettings, type Settings } from "@/lib/base/config/read-settings";
import { createPreviewReader } from "@/lib/operation/preview";
import { ensureBuilt } from "../runtime/build";
import { serve } from "../runtime/serve";
import { addSamples } from "./add-samples";
import { sampleBrand } from "./samples";
import { welcome } from "./welcome";

export async function runDemo({ hotReload }: { hotReload: boolean }): Promise<number> {
  const settings = readDemoSettings();
  if (!hotReload) await ensureBuilt();
  console.error("Starting the database and the site...");
  const readPreview = createPreviewReader(settings.config, () => readDemoSettings().config);
  const site = { host: settings.env.HOST ?? "127.0.0.1", hotReload, readPreview };
  return serve(settings, site, {
    beforeServing: addSamples,
    onceServing: (services) => console.log(welcome(services)),
  });
}

function readDemoSettings(): Settings {
  const settings = readSettings("demo", process.env);
  if (isDeepStrictEqual(settings.config.brand, brandSchema.parse({}))) settings.config.brand = sampleBrand;
  if (!settings.hasConfigFile) settings.config.helpDesk.waitHours = 24;
  return settings;
}
