import type { IncomingMessage } from "node:http";
import { hasConsole } from "@/lib/flows/console/session";
import type { Services } from "@/lib/flows/context";
import { type PageProblem, problemAt } from "@/lib/rules/page-problems";

/** The problem page to show in place of the route, or undefined if the request may go on. */
export function checkRequest(
  services: Services,
  request: IncomingMessage,
  path: string,
): PageProblem | undefined {
  if (services.mode === "production" && /^\/dev(\/|$)/.test(path)) return "missing";
  if (isDesk(path) && !hasConsole(services)) return "missing";
  if (isRead(request)) return path.startsWith("/problem/") ? (problemAt(path) ?? "missing") : undefined;
  // Next builds a web Request, which forbids this method, and so would answer 500.
  if (request.method === "TRACE") return "missing";
  if (isCrossOrigin(request, services.appUrl)) return "foreign";
  // When an action is posted to a page that does not have it, Next posts it again to a page that does,
  // with this header. No current form does that, so it is refused.
  return request.headers["x-action-forwarded"] ? "outdated" : undefined;
}

export function isDesk(path: string): boolean {
  return /^\/desk(\/|$)/.test(path);
}

export function isRead({ method }: IncomingMessage): boolean {
  return method === "GET" || method === "HEAD";
}

/** Under "no-referrer", a browser hides the origin of our own forms. It still vouches for them by this header. */
export function restoreOrigin({ headers }: IncomingMessage, appUrl: URL): void {
  if (headers.origin === "null" && headers["sec-fetch-site"] === "same-origin")
    headers.origin = appUrl.origin;
}

function isCrossOrigin({ headers }: IncomingMessage, appUrl: URL): boolean {
  if (headers.origin === undefined) return headers["sec-fetch-site"] === "cross-site";
  const origin = URL.parse(headers.origin);
  return !origin || (origin.origin !== appUrl.origin && origin.host !== headers.host);
}

/** The decoded path, as Next's router will see it. Undefined if the request's target is malformed. */
export function readPath(target = ""): string | undefined {
  try {
    const path = decodeURIComponent(new URL(`http://host${target}`).pathname);
    return target.startsWith("/") && !path.includes("\0") ? path : undefined;
  } catch {
    return undefined;
  }
}
