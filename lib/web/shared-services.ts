import QuickLRU from "quick-lru";
import type { Services } from "@/lib/flows/context";
import type { Preview } from "@/lib/operation/preview";

// The command, the proxy and the routes each load their own copy of this module, so the state is global.
const holder = globalThis as {
  regainServices?: Services;
  regainPreview?: Preview;
  regainTokens?: QuickLRU<string, string>;
};

export function shareServices(services: Services): void {
  holder.regainServices = services;
}

export function sharedServices(): Services {
  if (!holder.regainServices)
    throw new Error('Start Regain with "npm start" or "npm run dev", not with "next"');
  return holder.regainServices;
}

export function sharePreview(preview: Preview): void {
  holder.regainPreview = preview;
}

/** As of the gallery's latest request. Production has none. */
export function sharedPreview(): Preview | undefined {
  return holder.regainPreview;
}

/** A cache of recent cookies and their tokens, because unsealing a cookie costs more than a query. */
export function sharedTokens(): QuickLRU<string, string> {
  holder.regainTokens ??= new QuickLRU({ maxSize: 1000 });
  return holder.regainTokens;
}
