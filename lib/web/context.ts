import { headers } from "next/headers";
import { prepareWording, type Wording } from "@/lib/base/wording/wording";
import type { Context } from "@/lib/flows/context";
import { findLanguage } from "@/lib/rules/languages";
import { sharedServices } from "./shared-services";
import { addressHeader, languageHeader } from "./trusted-headers";

// Prepared again on Next's side, where an edit to messages/ is hot-reloaded.
let wording: Wording | undefined;

export function contextOf(requestHeaders: Pick<Headers, "get">): Context {
  const services = sharedServices();
  wording ??= prepareWording(services.config);
  return {
    ...services,
    wording,
    address: requestHeaders.get(addressHeader) ?? "",
    language: findLanguage(requestHeaders.get(languageHeader), Object.keys(wording)) ?? "en",
  };
}

export async function currentContext(): Promise<Context> {
  return contextOf(await headers());
}
