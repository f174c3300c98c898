import { isDeepStrictEqual } from "node:util";
import { brandSchema } from "@/lib/base/config/brand";
import { readSettings } from "@/lib/base/config/read-settings";
import type { Services } from "@/lib/flows/context";
import { ensureBuilt } from "../runtime/build";
import { serve } from "../runtime/serve";
import { addSamples, sampleBrand, samples } from "./samples";

export async function runDemo({ hotReload }: { hotReload: boolean }): Promise<number> {
  const settings = readSettings("demo", process.env);
  if (isDeepStrictEqual(settings.config.brand, brandSchema.parse({}))) settings.config.brand = sampleBrand;
  if (!hotReload) await ensureBuilt();
  console.error("Starting the database and the site...");
  const site = { host: settings.env.HOST ?? "127.0.0.1", hotReload };
  return serve(settings, site, {
    beforeServing: addSamples,
    onceServing: (services) => console.log(welcome(services)),
  });
}

function welcome({ appUrl, config, wording }: Services): string {
  const [sample] = samples;
  const rows = [
    ...config.identity.fields.map((field) => [wording.en.t(`fields.${field}.label`), sample[field]]),
    ...sample.questions.map(({ question, answer }) => [question, answer]),
    ["Password, until you reset it", sample.password],
  ];
  const site = appUrl.href.replace(/\/$/, "");
  return [
    `\nRegain is running at ${site}/recover\n`,
    "Try it as this sample customer:",
    ...rows.map(([label = "", value]) => `  ${label.padEnd(40)}${value}`),
    `\nWith no provider set, codes arrive at ${site}/dev/inbox`,
    "Press Ctrl-C to stop.",
  ].join("\n");
}
