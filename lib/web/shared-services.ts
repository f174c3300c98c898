import type { Services } from "@/lib/context";

// The command, the proxy and the routes each load their own copy of this module.
const holder = globalThis as { regainServices?: Services };

export function shareServices(services: Services): void {
  holder.regainServices = services;
}

export function sharedServices(): Services {
  if (!holder.regainServices)
    throw new Error('Start Regain with "npm start" or "npm run dev", not with "next"');
  return holder.regainServices;
}
