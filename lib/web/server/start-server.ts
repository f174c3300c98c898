import { once } from "node:events";
import { createServer, type Server } from "node:http";
import next from "next";
import { SetupError } from "@/lib/base/config/setup-error";
import type { Services } from "@/lib/flows/context";
import { basePathOf, shareBasePath } from "@/lib/rules/base-path";
import { shareServices } from "../shared-services";
import { createFrontDoor } from "./front-door";
import { mountAt } from "./mount";

export type Site = { root: string; host: string; hotReload: boolean };

const drainMilliseconds = 10_000;

/** Resolves once the site is being served, with a function that lets running requests finish and then stops. */
export async function startServer(services: Services, site: Site): Promise<() => Promise<void>> {
  const port = services.env.PORT;
  const basePath = basePathOf(services.appUrl);
  if (basePath && site.hotReload)
    throw new SetupError('APP_URL: can have a path under "demo" and "start", but not under "dev"');
  shareServices(services);
  shareBasePath(basePath);
  // After an action, Next fetches the next page from itself. Without this it would ask the public host.
  process.env.__NEXT_PRIVATE_ORIGIN = `http://${reachableHost(site.host)}:${port}`;
  process.env.NEXT_TELEMETRY_DISABLED = "1";

  // Longer than a proxy keeps an idle connection, so that it never reuses one that is being closed.
  const server = createServer({ keepAliveTimeout: 75_000, requestTimeout: 30_000 });
  const app = next({ dev: site.hotReload, dir: site.root, hostname: site.host, port, httpServer: server });
  await app.prepare();
  const handle = mountAt(basePath, createFrontDoor(services, app.getRequestHandler(), site.hotReload));
  server.on("request", (request, response) =>
    handle(request, response).catch((fault) => {
      services.log.error({ fault }, "request failed");
      response.destroy();
    }),
  );
  await listen(server, site.host, port);

  return async () => {
    await drain(server, site.hotReload ? 0 : drainMilliseconds);
    await app.close();
  };
}

async function listen(server: Server, host: string, port: number): Promise<void> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (fault) {
    const { code } = fault as NodeJS.ErrnoException;
    throw new SetupError(
      code === "EADDRINUSE"
        ? `PORT: ${port} is in use`
        : `HOST, PORT: cannot listen on ${host}:${port} (${code})`,
    );
  }
}

async function drain(server: Server, milliseconds: number): Promise<void> {
  const closed = once(server.close(), "close");
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  const deadline = AbortSignal.timeout(milliseconds);
  await Promise.race([closed, once(deadline, "abort")]);
  clearInterval(sweep);
  server.closeAllConnections();
}

function reachableHost(host: string): string {
  if (host === "0.0.0.0" || host === "::") return "127.0.0.1";
  return host.includes(":") ? `[${host}]` : host;
}
