import { IncomingMessage } from "node:http";
import { largestBodyBytes, readBytes } from "@/lib/base/read-body";
import type { PageProblem } from "@/lib/rules/page-problems";

export function isMultipart({ headers }: IncomingMessage): boolean {
  return headers["content-type"]?.startsWith("multipart/form-data") ?? false;
}

/**
 * Next would answer a body that is too large or cannot be parsed with a bare 500.
 * This finds those first. A body can be read only once, so a valid request is returned as an unread copy.
 */
export async function checkBody(request: IncomingMessage): Promise<PageProblem | IncomingMessage> {
  const { "content-length": length, "content-type": type = "" } = request.headers;
  if (Number(length) > largestBodyBytes) return "too-large";
  const body = await readBytes(request.iterator({ destroyOnReturn: false }));
  if (!body) return "too-large";
  // Only forms posted by JavaScript are parsed here. For the others, handleFailedPost reacts to Next's error,
  // which saves parsing them twice.
  const isFetchedForm = isMultipart(request) && "next-action" in request.headers;
  return isFetchedForm && !(await isForm(body, type)) ? "outdated" : copyWithBody(request, body);
}

function isForm(body: Buffer<ArrayBuffer>, type: string): Promise<boolean> {
  return new Response(body, { headers: { "content-type": type } }).formData().then(
    () => true,
    () => false,
  );
}

/** Node has no way to rewind a request, and Next takes no body apart from the request's own stream. */
function copyWithBody(
  { socket, method, url, headers, httpVersion }: IncomingMessage,
  body: Buffer,
): IncomingMessage {
  const copy = Object.assign(new IncomingMessage(socket), {
    method,
    url,
    headers,
    httpVersion,
    complete: true,
  });
  copy.push(body);
  copy.push(null);
  return copy;
}
