import type { IncomingMessage, ServerResponse } from "node:http";
import type { Services } from "@/lib/context";
import { type PageProblem, pageProblems, problemPath } from "../problems";
import { addressHeader, findClientAddress } from "./client-address";
import { readPath, screenRequest } from "./screen-request";
import { securityHeaders } from "./security-headers";

type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** What every request passes before Next sees it: the parts that need the socket, or must hold for every route. */
export function createFrontDoor(services: Services, render: Handler, hotReload: boolean): Handler {
  return async (request, response) => {
    const path = readPath(request.url);
    const headers = securityHeaders(services.appUrl, hotReload);
    response.setHeaders(new Map(Object.entries(headers)));
    if (!path?.startsWith("/_next/static/")) response.setHeader("cache-control", "no-store");

    const problem = path === undefined ? "missing" : screenRequest(services, request, path);
    // Next reads the nonce from the request.
    request.headers["content-security-policy"] = headers["content-security-policy"];
    vouchForClient(services, request);

    if (!problem) {
      if (request.method === "POST" && !hotReload) divertUnreadableForm(request, response);
      return render(request, response);
    }
    response.statusCode = pageProblems[problem].status;
    // A form that posts by script shows the reason itself, and keeps what was typed.
    if (request.headers["next-action"]) {
      return void response.setHeader("content-type", "text/plain").end(pageProblems[problem].reason);
    }
    return render(rewriteTo(problem, request), response);
  };
}

function vouchForClient({ env, mode }: Services, { headers, socket }: IncomingMessage): void {
  // Lets tests that run side by side on one machine each count as a client of their own.
  const pretended = mode === "demo" ? headers["x-demo-address"]?.toString() : undefined;
  const forwardedFor = headers["x-forwarded-for"]?.toString();
  headers[addressHeader] = findClientAddress(
    pretended ?? socket.remoteAddress ?? "",
    forwardedFor,
    env.TRUSTED_PROXY_HOPS,
  );
  // Next compares an action's Origin with this header. screenRequest has made that check against APP_URL.
  headers["x-forwarded-host"] = URL.parse(headers.origin ?? "")?.host ?? headers.host;
}

function rewriteTo(problem: PageProblem, request: IncomingMessage): IncomingMessage {
  request.resume();
  return Object.assign(request, {
    url: problemPath(problem),
    method: request.method === "HEAD" ? "HEAD" : "GET",
  });
}

/**
 * Actions catch their own faults. When Next answers a form with an error, it could not decode the post:
 * it is malformed, or names an action of an earlier build.
 */
function divertUnreadableForm(request: IncomingMessage, response: ServerResponse): void {
  const writeHead = response.writeHead.bind(response) as (...args: unknown[]) => ServerResponse;
  response.writeHead = (status: number, ...rest: unknown[]) => {
    const isPage = !String(response.getHeader("content-type")).includes("json");
    if (status < 400 || status === 503 || !isPage) return writeHead(status, ...rest);
    if (request.headers["next-action"]) return writeHead(status === 500 ? 400 : status, ...rest);
    const isForm = request.headers["content-type"]?.includes("form");
    return isForm ? writeHead(303, { location: problemPath("outdated") }) : writeHead(status, ...rest);
  };
}
