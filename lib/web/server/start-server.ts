import { once } from "node:events";
import { createServer, type Server } from "node:http";
import { join } from "node:path";
import next from "next";
import { SetupError } from "@/lib/base/config/setup-error";
import type { Services } from "@/lib/flows/context";
import type { Preview } from "@/lib/operation/preview";
import { basePathOf, shareBasePath } from "@/lib/rules/base-path";
import { shareServices } from "../shared-services";
import { CompressedResponse } from "./compressed-response";
import { mountAt } from "./mount";
import { findAssetsProblem } from "./movable-assets.js";
import { createRequestHandler } from "./request-handler";
import { serveStaticFiles } from "./static-files";
import { largestHeaderBytes, refuseUnreadable } from "./unreadable-request";

export type Site = { root: string; host: string; hotReload: boolean; readPreview?: () => Preview };

const drainMilliseconds = 10_000;

/** Resolves once the site is being served, with a function that lets running requests finish and then stops. */
export async function startServer(services: Services, site: Site): Promise<() => Promise<void>> {
  const port = services.env.PORT;
  const basePath = basePathOf(services.appUrl);
  if (basePath) requirePathSupport(site);
  shareServices(services);
  shareBasePath(basePath);
  // After an action, Next fetches the next page from this server. Left to itself, it takes the scheme from
  // X-Forwarded-Proto, and so behind a proxy would try HTTPS on this plain HTTP port.
  const ownOrigin = `http://${reachableHost(site.host)}:${port}`;
  process.env.__NEXT_PRIVATE_ORIGIN = ownOrigin;
  process.env.NEXT_TELEMETRY_DISABLED = "1";

  const server = createServer({
    ServerResponse: CompressedResponse,
    // Longer than a proxy keeps an idle connection, so that it never reuses one that is being closed.
    keepAliveTimeout: 75_000,
    requestTimeout: 30_000,
    maxHeaderSize: largestHeaderBytes,
  });
  server.on("clientError", refuseUnreadable(services));
  const app = next({ dev: site.hotReload, dir: site.root, hostname: site.host, port, httpServer: server });
  await app.prepare();
  const render = site.hotReload
    ? app.getRequestHandler()
    : serveStaticFiles(join(site.root, ".next"), app.getRequestHandler());
  const handle = mountAt(
    basePath,
    createRequestHandler(services, render, { ...site, siteUrl: ownOrigin + basePath }),
  );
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

function requirePathSupport({ root, hotReload }: Site): void {
  if (hotReload)
    throw new SetupError('APP_URL: can have a path under "demo" and "start", but not under "dev"');
  const problem = findAssetsProblem(join(root, ".next"));
  if (!problem) return;
  throw new SetupError(
    `APP_URL: has a path, but this build can be served only at the root of a host (${problem}). ` +
      "Remove the path, or build with the version of Next that Regain was released with",
  );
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
  const closeIdle = setInterval(() => server.closeIdleConnections(), 50);
  const deadline = AbortSignal.timeout(milliseconds);
  await Promise.race([closed, once(deadline, "abort")]);
  clearInterval(closeIdle);
  server.closeAllConnections();
}

function reachableHost(host: string): string {
  if (host === "0.0.0.0" || host === "::") return "127.0.0.1";
  return host.includes(":") ? `[${host}]` : host;
}
