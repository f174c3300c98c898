import type { IncomingMessage } from "node:http";
import type { Services } from "@/lib/flows/context";
import { type PageProblem, problemAt } from "@/lib/rules/page-problems";

/** Why a request should get a problem page in place of reaching its route. */
export function screenRequest(
  services: Services,
  request: IncomingMessage,
  path: string,
): PageProblem | undefined {
  if (services.mode === "production" && /^\/dev(\/|$)/.test(path)) return "missing";
  if (isRead(request)) return problemAt(path);
  // Next cannot represent this method, and fails on it.
  if (request.method === "TRACE") return "missing";
  if (isForeign(request, services.appUrl)) return "foreign";
  // Next passes an action that was posted to the wrong page on to the right one, as a request of its own.
  return request.headers["x-action-forwarded"] ? "outdated" : undefined;
}

export function isRead({ method }: IncomingMessage): boolean {
  return method === "GET" || method === "HEAD";
}

function isForeign({ headers }: IncomingMessage, appUrl: URL): boolean {
  if (headers.origin === undefined) return headers["sec-fetch-site"] === "cross-site";
  const origin = URL.parse(headers.origin);
  return !origin || (origin.origin !== appUrl.origin && origin.host !== headers.host);
}

/** The path as the router will see it, or undefined if it could not. */
export function readPath(target = ""): string | undefined {
  try {
    const path = decodeURIComponent(new URL(`http://host${target}`).pathname);
    return target.startsWith("/") && !path.includes("\0") ? path : undefined;
  } catch {
    return undefined;
  }
}
