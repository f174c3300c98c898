import { once } from "node:events";
import { setTimeout as pause } from "node:timers/promises";
import { findDeadUrls } from "@/lib/base/config/brand-files";
import type { Settings } from "@/lib/base/config/read-settings";
import type { Services } from "@/lib/flows/context";
import { runChores } from "@/lib/operation/chores";
import type { Site } from "@/lib/web/server/start-server";
import { projectRoot } from "./project-root";
import { withServices } from "./with-services";

type Hooks = { beforeServing(services: Services): Promise<void>; onceServing(services: Services): void };

/** Serves the site and sends queued messages until a signal, or a chore, says to stop. */
export function serve(settings: Settings, site: Omit<Site, "root">, hooks: Hooks): Promise<number> {
  // One Ctrl-C can arrive twice, from the terminal and from npm. The listeners are never removed,
  // so that the second signal cannot kill the process while it shuts down.
  const stopSignal = new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, resolve);
  });
  return withServices(settings, async (services) => {
    const { startServer } = await import("@/lib/web/server/start-server");
    await hooks.beforeServing(services);
    for (const advice of findDeadUrls(services.config.brand, services.appUrl))
      services.log.warn(`brand.stylesheet: ${advice}`);
    services.outbox.startWorker();
    const stop = await startServer(services, { ...site, root: projectRoot });
    const { env, log, shutdown } = services;
    const stoppedByChore = once(shutdown.signal, "abort").then(() => undefined);
    const chores = runChores(services, shutdown.signal);
    hooks.onceServing(services);

    const signal = await Promise.race([stopSignal, stoppedByChore]);
    log.info({ signal }, "stopping");
    shutdown.abort();
    // Time for a load balancer to see /readyz fail, before the port closes.
    await pause(env.DRAIN_SECONDS * 1000);
    await stop();
    log.info("requests finished");
    await chores;
    return signal ? 0 : 1;
  });
}
