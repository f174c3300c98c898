import type { IncomingMessage } from "node:http";
import { wordsIn } from "@/lib/base/wording/wording";
import type { Context, Services } from "@/lib/flows/context";
import { type Problem, pausedFor } from "@/lib/rules/outcome";
import { type PageProblem, pageProblems, problemPath } from "@/lib/rules/page-problems";
import { addressHeader, languageHeader } from "../trusted-headers";
import { longestWaitSeconds } from "./admission/lane";
import { copyWithBody, isBrokenFetch } from "./check-body";
import type { EditableResponse } from "./editable-response";
import { isSameForAll } from "./is-same-for-all";
import { keepPages } from "./kept-pages";
import { handleFailedPage, handleFailedPost } from "./next-errors";
import { findIgnoredPause } from "./paused-posts";

export type Handler = (request: IncomingMessage, response: EditableResponse) => Promise<void>;

type Reply<Detail> = (request: IncomingMessage, response: EditableResponse, detail: Detail) => Promise<void>;

export type Replies = {
  page: Reply<{ mayUseKept: boolean }>;
  post: Reply<{ path: string; body: Buffer<ArrayBuffer> }>;
  refuse(problem: PageProblem, request: IncomingMessage, response: EditableResponse): Promise<void>;
  busy: Handler;
};

/** The ways to answer a request: through Next's handler, `render`, or more cheaply without it. */
export function createReplies(
  services: Services,
  render: Handler,
  { siteUrl, hotReload }: { siteUrl: string; hotReload: boolean },
): Replies {
  const sendKeptPage = keepPages(services, siteUrl);

  function contextOf({ headers }: IncomingMessage): Context {
    return { ...services, address: `${headers[addressHeader]}`, language: `${headers[languageHeader]}` };
  }

  /** A form that was posted by JavaScript shows the message, and keeps what was typed. Others get it if no page can be had. */
  function tell(
    request: IncomingMessage,
    response: EditableResponse,
    status: number,
    { reason, values }: Problem,
  ): void {
    const message = wordsIn(services.wording, contextOf(request).language).t(`errors.${reason}`, values);
    response.statusCode = status;
    // Next passes the text on to the form only under exactly this type.
    response.setHeader("content-type", isFetched(request) ? "text/plain" : "text/plain; charset=utf-8");
    response.end(`${reason}\n${message}`);
  }

  async function refuse(
    problem: PageProblem,
    request: IncomingMessage,
    response: EditableResponse,
  ): Promise<void> {
    request.resume();
    response.statusCode = pageProblems[problem].status;
    // The form has the messages for these reasons.
    if (isFetched(request))
      return void response.setHeader("content-type", "text/plain").end(pageProblems[problem].reason);
    const method = request.method === "HEAD" ? "HEAD" : "GET";
    return render(Object.assign(request, { url: problemPath(problem), method }), response);
  }

  function logFault(fault: unknown): undefined {
    services.log.error({ fault }, "request failed");
  }

  return {
    refuse,
    async page(request, response, { mayUseKept }) {
      if (hotReload) return render(request, response);
      handleFailedPage(response);
      const isKept = mayUseKept && (await isSameForAll(services, request).catch(logFault));
      if (isKept === undefined) return refuse("unavailable", request, response);
      if (!isKept) return render(request, response);
      // An instance that is stopping can no longer reach itself.
      return sendKeptPage(request, response, { path: request.url ?? "" }).catch(() =>
        render(request, response),
      );
    },
    async post(request, response, { path, body }) {
      // If Postgres is down, the action says so.
      const pausedSeconds = await findIgnoredPause(contextOf(request), request, path, body).catch(() => 0);
      if (pausedSeconds > 0) {
        response.setHeader("retry-after", pausedSeconds);
        const tellPause = (): void => tell(request, response, 429, pausedFor(pausedSeconds));
        if (isFetched(request)) return tellPause();
        return sendKeptPage(request, response, { path, pausedSeconds }).catch(tellPause);
      }
      if (await isBrokenFetch(request, body)) return refuse("outdated", request, response);
      const unread = copyWithBody(request, body);
      if (!hotReload) handleFailedPost(unread, response);
      return render(unread, response);
    },
    async busy(request, response) {
      services.metrics.countBusy();
      request.resume();
      const { status, reason } = pageProblems.busy;
      response.statusCode = status;
      response.setHeader("cache-control", "no-store").setHeader("retry-after", longestWaitSeconds);
      const tellBusy = (): void => tell(request, response, status, { reason });
      if (isFetched(request)) return tellBusy();
      return sendKeptPage(request, response, { path: problemPath("busy") }).catch(tellBusy);
    },
  };
}

function isFetched({ headers }: IncomingMessage): boolean {
  return "next-action" in headers;
}
