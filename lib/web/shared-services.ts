import QuickLRU from "quick-lru";
import type { Services } from "@/lib/flows/context";
import type { Preview } from "@/lib/operation/preview";
import { RecentCounts } from "./recent-counts";
import type { Sealed } from "./seals";

// The command, the proxy and the routes each load their own copy of this module, so the state is global.
const holder = globalThis as {
  regainServices?: Services;
  regainPreview?: Preview;
  regainSeals?: QuickLRU<string, Sealed>;
  regainRefusals?: RecentCounts;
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

/** A cache of recent cookies and what they hold, because unsealing a cookie costs more than a query. */
export function sharedSeals(): QuickLRU<string, Sealed> {
  holder.regainSeals ??= new QuickLRU({ maxSize: 1000 });
  return holder.regainSeals;
}

export function sharedRefusals(): RecentCounts {
  holder.regainRefusals ??= new RecentCounts();
  return holder.regainRefusals;
}
