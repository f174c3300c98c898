import { isDeepStrictEqual } from "node:util";
import { brandSchema } from "@/lib/base/config/brand";
import { readSettings } from "@/lib/base/config/read-settings";
import { ensureBuilt } from "../runtime/build";
import { serve } from "../runtime/serve";
import { addSamples } from "./add-samples";
import { sampleBrand } from "./samples";
import { welcome } from "./welcome";

export async function runDemo({ hotReload }: { hotReload: boolean }): Promise<number> {
  const settings = readSettings("demo", process.env);
  if (isDeepStrictEqual(settings.config.brand, brandSchema.parse({}))) settings.config.brand = sampleBrand;
  if (!settings.hasConfigFile) settings.config.helpDesk.waitHours = 24;
  if (!hotReload) await ensureBuilt();
  console.error("Starting the database and the site...");
  const site = { host: settings.env.HOST ?? "127.0.0.1", hotReload };
  return serve(settings, site, {
    beforeServing: addSamples,
    onceServing: (services) => console.log(welcome(services)),
  });
}
