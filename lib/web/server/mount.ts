import { randomUUID } from "node:crypto";
import type { EditableResponse } from "./editable-response";
import type { Handler } from "./replies";

const mountedHeader = "x-regain-mounted";
/** Health checks and metrics also answer without the base path, because monitors call an instance directly. */
const monitoringPaths = /^\/(healthz|readyz|metrics)(\?|$)/;

/** Serves the site under a path: removes it from each request before `handle`, and adds it to each redirect. */
export function mountAt(basePath: string, handle: Handler): Handler {
  if (!basePath) return handle;
  const mark = randomUUID();
  return (request, response) => {
    // After an action, Next fetches the next page from this server, without the base path. It copies the
    // action's headers, so a random mark that no client can guess tells such a request from an outside one.
    if (request.headers[mountedHeader] !== mark) {
      request.headers[mountedHeader] = mark;
      request.url = targetWithin(basePath, request.url ?? "");
      response.beforeHeaders(() => prefixRedirects(basePath, response));
    }
    return handle(request, response);
  };
}

/** Empty for a target outside the path, which the request handler answers with a 404. */
function targetWithin(basePath: string, target: string): string {
  const rest = target.slice(basePath.length);
  if (target.startsWith(basePath) && /^([/?]|$)/.test(rest)) return rest.replace(/^\/?/, "/");
  return monitoringPaths.test(target) ? target : "";
}

function prefixRedirects(basePath: string, response: EditableResponse): void {
  for (const name of ["location", "x-action-redirect"]) {
    const target = response.getHeader(name)?.toString();
    if (target?.startsWith("/")) response.setHeader(name, basePath + target);
  }
  // For Internet Explorer, Next repeats the Location of a 308 in this header, without the base path.
  response.removeHeader("refresh");
}
