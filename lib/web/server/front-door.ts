import type { IncomingMessage, ServerResponse } from "node:http";
import type { Services } from "@/lib/flows/context";
import { type PageProblem, pageProblems, problemAt, problemPath } from "@/lib/rules/page-problems";
import { addressHeader, languageHeader } from "../trusted-headers";
import { chooseLanguage, previewedLanguage, switchLanguage } from "./choose-language";
import { findClientAddress } from "./client-address";
import { isMultipart, screenBody } from "./screen-body";
import { isRead, readPath, screenRequest } from "./screen-request";
import { securityHeaders } from "./security-headers";

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** What every request passes before Next sees it: the parts that need the socket, or must hold for every route. */
export function createFrontDoor(services: Services, render: Handler, hotReload: boolean): Handler {
  return async (request, response) => {
    const path = readPath(request.url);
    const isGallery = services.mode === "demo" && path?.startsWith("/dev/gallery") === true;
    const headers = securityHeaders(services.appUrl, { hotReload, isGallery });
    response.setHeaders(new Map(Object.entries(headers)));
    if (!/^\/(_next\/static|brand)\//.test(path ?? "")) response.setHeader("cache-control", "no-store");

    const problem = path === undefined ? "missing" : screenRequest(services, request, path);
    // Next reads the nonce from the request.
    request.headers["content-security-policy"] = headers["content-security-policy"];
    vouchForClient(services, request);
    request.headers[languageHeader] =
      (isGallery && previewedLanguage(request)) || chooseLanguage(services, request);
    // Next answers an unmet condition on a file with a 500, and no file here is large enough to need one.
    for (const name of ["range", "if-match", "if-unmodified-since"]) delete request.headers[name];

    if (path && isRead(request) && switchLanguage(services, request, response)) return;
    if (problem) return refuse(problem, request, response);
    if (isRead(request)) {
      if (!hotReload) divertFailedPage(response);
      return render(request, response);
    }

    const screened = await screenBody(request);
    if (typeof screened === "string") return refuse(screened, request, response);
    if (!hotReload) divertUnreadableForm(screened, response);
    return render(screened, response);
  };

  async function refuse(
    problem: PageProblem,
    request: IncomingMessage,
    response: ServerResponse,
  ): Promise<void> {
    response.statusCode = pageProblems[problem].status;
    // A form that posts by script shows the reason itself, and keeps what was typed.
    if (request.headers["next-action"]) {
      request.resume();
      return void response.setHeader("content-type", "text/plain").end(pageProblems[problem].reason);
    }
    return render(rewriteTo(problem, request), response);
  }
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

/** The database can fail after a page's guard has passed. Next's error screen is blank without JavaScript. */
function divertFailedPage(response: ServerResponse): void {
  const writeHead = response.writeHead.bind(response) as (...args: unknown[]) => ServerResponse;
  response.writeHead = (status: number, ...rest: unknown[]) =>
    status === 500 && !problemAt(response.req.url ?? "")
      ? writeHead(303, { location: problemPath("unavailable") })
      : writeHead(status, ...rest);
}

/**
 * Actions catch their own faults. When Next answers a form with an error, it could not decode the post,
 * which may name an action of an earlier build. When it answers any other post with a page, it ran nothing.
 */
function divertUnreadableForm(request: IncomingMessage, response: ServerResponse): void {
  const writeHead = response.writeHead.bind(response) as (...args: unknown[]) => ServerResponse;
  response.writeHead = (status: number, ...rest: unknown[]) => {
    if (request.headers["next-action"]) return writeHead(status === 500 ? 400 : status, ...rest);
    // Next's own 405 for a file turns into a 500 on the way out.
    if (status === 500 && response.hasHeader("allow")) return writeHead(405, ...rest);
    const type = String(response.getHeader("content-type"));
    const isUnread = isMultipart(request)
      ? status >= 400 && status !== 503 && !type.includes("json")
      : status !== 404 && type.startsWith("text/html");
    return isUnread ? writeHead(303, { location: problemPath("outdated") }) : writeHead(status, ...rest);
  };
}
