import { randomUUID } from "node:crypto";
import type { OutgoingHttpHeaders, ServerResponse } from "node:http";
import type { Handler } from "./front-door";

const mountedHeader = "x-regain-mounted";
/** Monitors ask an instance directly, and need not know the path. */
const probe = /^\/(healthz|readyz|metrics)(\?|$)/;

/** Serves the site under a path. Whatever is inside sees requests, and writes redirects, without it. */
export function mountAt(basePath: string, handle: Handler): Handler {
  if (!basePath) return handle;
  const mark = randomUUID();
  return (request, response) => {
    // After an action, Next fetches the next page from itself: with the action's headers, and no base path.
    if (request.headers[mountedHeader] !== mark) {
      request.headers[mountedHeader] = mark;
      request.url = targetWithin(basePath, request.url ?? "");
      prefixRedirects(basePath, response);
    }
    return handle(request, response);
  };
}

/** Empty for a target outside the path, which the front door answers as a missing page. */
function targetWithin(basePath: string, target: string): string {
  const rest = target.slice(basePath.length);
  if (target.startsWith(basePath) && /^([/?]|$)/.test(rest)) return rest.replace(/^\/?/, "/");
  return probe.test(target) ? target : "";
}

function prefixRedirects(basePath: string, response: ServerResponse): void {
  const writeHead = response.writeHead.bind(response);
  response.writeHead = (status: number, ...rest: unknown[]) => {
    const given = rest.find((argument) => typeof argument === "object") as OutgoingHttpHeaders | undefined;
    for (const [name, value = ""] of Object.entries(given ?? {})) response.setHeader(name, value);
    for (const name of ["location", "x-action-redirect"]) {
      const target = response.getHeader(name)?.toString();
      if (target?.startsWith("/")) response.setHeader(name, basePath + target);
    }
    // Next repeats the Location of a 308 here, for Internet Explorer.
    response.removeHeader("refresh");
    return writeHead(status);
  };
}
