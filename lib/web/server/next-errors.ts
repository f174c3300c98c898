import type { IncomingMessage } from "node:http";
import { type PageProblem, problemAt, problemPath } from "@/lib/rules/page-problems";
import { isMultipart } from "./check-body";
import type { EditableResponse } from "./editable-response";

/**
 * A page can fail while it renders, as when the database goes down. Next's error page is blank without
 * JavaScript, so a 500 becomes a redirect to Regain's own. A problem page is exempt, or it would loop.
 */
export function handleFailedPage(response: EditableResponse): void {
  response.beforeHeaders(() => {
    if (response.statusCode === 500 && !problemAt(response.req.url ?? "")) redirect(response, "unavailable");
  });
}

/**
 * Next answers a post that it cannot decode, such as a form of an earlier build, with a bare error or with
 * the page as if nothing had been posted. This tells the client what went wrong instead. Actions catch
 * their own faults, so an error here never comes from one.
 */
export function handleFailedPost(request: IncomingMessage, response: EditableResponse): void {
  response.beforeHeaders(() => {
    const failed = response.statusCode === 500;
    if (request.headers["next-action"]) {
      // JavaScript posted the form, and shows the message itself.
      if (failed) response.statusCode = 400;
    } else if (failed && response.hasHeader("allow")) {
      // Next means to refuse a post to a static file with 405, but then fails to render that error.
      response.statusCode = 405;
    } else if (response.statusCode === 307 && isMultipart(request)) {
      // The page that was drawn after the action has redirected. On a 307 the browser would post the form again.
      response.statusCode = 303;
    } else if (ranNoAction(request, response)) {
      redirect(response, "outdated");
    }
  });
}

function ranNoAction(request: IncomingMessage, response: EditableResponse): boolean {
  const status = response.statusCode;
  const type = String(response.getHeader("content-type"));
  // Regain's forms are multipart. A 503 or a JSON error is Regain's own answer, and any other error is Next's.
  if (isMultipart(request)) return status >= 400 && status !== 503 && !type.includes("json");
  // For any other kind of body, Next just renders the page.
  return status !== 404 && type.startsWith("text/html");
}

function redirect(response: EditableResponse, problem: PageProblem): void {
  response.statusCode = 303;
  response.setHeader("location", problemPath(problem));
}
