import { headers } from "next/headers";
import type { Context } from "@/lib/context";
import { defaultLanguage } from "@/lib/language/languages";
import { addressHeader } from "./server/client-address";
import { sharedServices } from "./shared-services";

export function contextOf(requestHeaders: Pick<Headers, "get">): Context {
  return { ...sharedServices(), address: requestHeaders.get(addressHeader) ?? "", language: defaultLanguage };
}

export async function currentContext(): Promise<Context> {
  return contextOf(await headers());
}
