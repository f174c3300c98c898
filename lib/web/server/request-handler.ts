import type { IncomingMessage } from "node:http";
import type { Services } from "@/lib/flows/context";
import type { Preview } from "@/lib/operation/preview";
import { isOpen, stepAt } from "@/lib/rules/steps";
import { sharePreview } from "../shared-services";
import { addressHeader, keptHeader, languageHeader, previewHeader, reachedHeader } from "../trusted-headers";
import { createAdmission } from "./admission/admit";
import { readPostBody } from "./check-body";
import { checkRequest, isDesk, isRead, readPath, restoreOrigin } from "./check-request";
import { chooseLanguage, previewedLanguage, switchLanguage } from "./choose-language";
import { findClientAddress } from "./client-address";
import { isBrandFileForGallery, letFrameGoFirst, versionPath } from "./gallery-requests";
import { isOwnRequest, ownMark } from "./own-requests";
import { openCookie } from "./read-cookie";
import { createReplies, type Handler } from "./replies";
import { securityHeaders } from "./security-headers";

/** `siteUrl` is where this instance can reach itself. */
export type HandlerOptions = { siteUrl: string; hotReload: boolean; readPreview?: () => Preview };

/** Wraps Next's handler, `render`, in the work that needs the socket or must be done for every route. */
export function createRequestHandler(
  services: Services,
  render: Handler,
  { siteUrl, hotReload, readPreview }: HandlerOptions,
): Handler {
  const admit = createAdmission(services);
  const replies = createReplies(services, render, { siteUrl, hotReload });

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
    const address = setClientHeaders(services, request);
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
    if (preview && path === versionPath && isRead(request))
      return void response.setHeader("content-type", "text/plain").end(preview.version);

    const isOwn = isOwnRequest(request);
    if (!isOwn) delete request.headers[keptHeader];
    Object.assign(request.headers, ownMark);
    const recovery = await openCookie(request, "recovery");
    const step = stepAt(path ?? "");
    const hasReached = step && recovery?.reached && isOpen(recovery.reached, step);
    if (hasReached || keptHeader in request.headers) request.headers[reachedHeader] = "1";
    else delete request.headers[reachedHeader];

    // The body is read before the wait, so that a slow sender holds up nobody.
    const body = problem || isRead(request) ? undefined : await readPostBody(request);

    async function answer(): Promise<void> {
      // The client gave up while it waited.
      if (response.destroyed) return;
      if (problem) return replies.refuse(problem, request, response);
      if (isRead(request)) return replies.page(request, response, { mayUseKept: !isOwn });
      if (!body) return replies.refuse("too-large", request, response);
      return replies.post(request, response, { path: path ?? "", body });
    }

    if (hotReload) await letFrameGoFirst(request);
    if (isOwn || hotReload) return answer();
    const staff = isDesk(path ?? "") ? await openCookie(request, "staff") : undefined;
    const asker = {
      method: request.method,
      target: problem ? "" : (request.url ?? ""),
      address,
      recovery,
      staff,
    };
    if (!(await admit(asker, answer))) await replies.busy(request, response);
  };
}

/** Returns the client's address. */
function setClientHeaders({ env, mode }: Services, { headers, socket }: IncomingMessage): string {
  // Parallel tests on one machine would share the per-address limits, so in the demo each may name an address.
  const simulated = mode === "demo" ? headers["x-demo-address"]?.toString() : undefined;
  const forwardedFor = headers["x-forwarded-for"]?.toString();
  const address = findClientAddress(
    simulated ?? socket.remoteAddress ?? "",
    forwardedFor,
    env.TRUSTED_PROXY_HOPS,
  );
  headers[addressHeader] = address;
  // Next refuses an action whose Origin differs from this header, which a proxy may have set to another host.
  // checkRequest already compares the Origin with APP_URL, so the header is set to match.
  headers["x-forwarded-host"] = URL.parse(headers.origin ?? "")?.host ?? headers.host;
  return address;
}
