import { headers } from "next/headers";
import type { Config } from "@/lib/base/config/config";
import { prepareWording, type Wording } from "@/lib/base/wording/wording";
import type { Context } from "@/lib/flows/context";
import type { DateOrder } from "@/lib/rules/identity/date-order";
import { findLanguage } from "@/lib/rules/languages";
import { chooseDateOrder } from "./date-order";
import { sharedPreview, sharedServices } from "./shared-services";
import { addressHeader, languageHeader, previewHeader } from "./trusted-headers";

// Prepared again on Next's side, where an edit to messages/ is hot-reloaded.
const wordings = new WeakMap<Config, Wording>();

export function contextOf(requestHeaders: Pick<Headers, "get">): Context {
  const services = sharedServices();
  const { config } = (requestHeaders.get(previewHeader) === "1" && sharedPreview()) || services;
  const wording = wordings.get(config) ?? prepareWording(config);
  wordings.set(config, wording);
  return {
    ...services,
    config,
    wording,
    address: requestHeaders.get(addressHeader) ?? "",
    language: findLanguage(requestHeaders.get(languageHeader), Object.keys(wording)) ?? "en",
  };
}

export async function currentContext(): Promise<Context> {
  return contextOf(await headers());
}

/** The order of the date's inputs for this request. */
export async function currentDateOrder(context: Context): Promise<DateOrder> {
  return chooseDateOrder(context, (await headers()).get("accept-language") ?? "");
}
