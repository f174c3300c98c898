import type { IncomingMessage } from "node:http";
import type { Services } from "@/lib/flows/context";
import type { Preview } from "@/lib/operation/preview";
import { type PageProblem, pageProblems, problemPath } from "@/lib/rules/page-problems";
import { sharePreview } from "../shared-services";
import { addressHeader, languageHeader, previewHeader } from "../trusted-headers";
import { checkBody } from "./check-body";
import { checkRequest, isDesk, isRead, readPath, restoreOrigin } from "./check-request";
import { chooseLanguage, previewedLanguage, switchLanguage } from "./choose-language";
import { findClientAddress } from "./client-address";
import type { EditableResponse } from "./editable-response";
import { isBrandFileForGallery, letFrameGoFirst, versionPath } from "./gallery-requests";
import { handleFailedPage, handleFailedPost } from "./next-errors";
import { securityHeaders } from "./security-headers";

export type Handler = (request: IncomingMessage, response: EditableResponse) => Promise<void>;

/** Wraps Next's handler, `render`, in the work that needs the socket or must be done for every route. */
export function createRequestHandler(
  services: Services,
  render: Handler,
  hotReload: boolean,
  readPreview?: () => Preview,
): Handler {
  return async (request, response) => {
    const path = readPath(request.url);
    const isGallery = services.mode === "demo" && path?.startsWith("/dev/gallery") === true;
    const headers = securityHeaders(services.appUrl, { hotReload, isGallery });
    response.setHeaders(new Map(Object.entries(headers)));
    if (!/^\/(_next\/static|brand)\//.test(path ?? "")) response.setHeader("cache-control", "no-store");

    restoreOrigin(request, services.appUrl);
    const problem = path === undefined ? "missing" : checkRequest(services, request, path);
    // Next reads the nonce from the request.
    request.headers["content-security-policy"] = headers["content-security-policy"];
    setClientHeaders(services, request);
    const preview = isGallery ? readPreview?.() : undefined;
    if (preview) sharePreview(preview);
    request.headers[previewHeader] = preview || isBrandFileForGallery(request, path) ? "1" : "";
    const viewed = preview ? { ...services, config: preview.config } : services;
    // The help desk's console is in English alone.
    request.headers[languageHeader] = isDesk(path ?? "")
      ? "en"
      : (isGallery && previewedLanguage(viewed, request)) || chooseLanguage(viewed, request);
    // Next answers 500 when a file cannot satisfy one of these headers. No file here is large enough to need them.
    for (const name of ["range", "if-match", "if-unmodified-since"]) delete request.headers[name];

    if (path && isRead(request) && switchLanguage(viewed, request, response)) return;
    if (problem) return refuse(problem, request, response);
    if (isRead(request)) {
      if (preview && path === versionPath)
        return void response.setHeader("content-type", "text/plain").end(preview.version);
      if (hotReload) await letFrameGoFirst(request);
      else handleFailedPage(response);
      return render(request, response);
    }

    const checked = await checkBody(request);
    if (typeof checked === "string") return refuse(checked, request, response);
    if (!hotReload) handleFailedPost(checked, response);
    return render(checked, response);
  };

  async function refuse(
    problem: PageProblem,
    request: IncomingMessage,
    response: EditableResponse,
  ): Promise<void> {
    response.statusCode = pageProblems[problem].status;
    // A form that was posted by JavaScript needs only the reason: it shows the message and keeps what was typed.
    if (request.headers["next-action"]) {
      request.resume();
      return void response.setHeader("content-type", "text/plain").end(pageProblems[problem].reason);
    }
    return render(rewriteToProblemPage(problem, request), response);
  }
}

function setClientHeaders({ env, mode }: Services, { headers, socket }: IncomingMessage): void {
  // Parallel tests on one machine would share the per-address limits, so in the demo each may name an address.
  const simulated = mode === "demo" ? headers["x-demo-address"]?.toString() : undefined;
  const forwardedFor = headers["x-forwarded-for"]?.toString();
  headers[addressHeader] = findClientAddress(
    simulated ?? socket.remoteAddress ?? "",
    forwardedFor,
    env.TRUSTED_PROXY_HOPS,
  );
  // Next refuses an action whose Origin differs from this header, which a proxy may have set to another host.
  // checkRequest already compares the Origin with APP_URL, so the header is set to match.
  headers["x-forwarded-host"] = URL.parse(headers.origin ?? "")?.host ?? headers.host;
}

function rewriteToProblemPage(problem: PageProblem, request: IncomingMessage): IncomingMessage {
  request.resume();
  return Object.assign(request, {
    url: problemPath(problem),
    method: request.method === "HEAD" ? "HEAD" : "GET",
  });
}
