import { IncomingMessage } from "node:http";
import { largestBodyBytes, readBytes } from "@/lib/base/read-body";

export function isMultipart({ headers }: IncomingMessage): boolean {
  return headers["content-type"]?.startsWith("multipart/form-data") ?? false;
}

/** Undefined if it is too large, which Next would answer with a bare 500. */
export async function readPostBody(request: IncomingMessage): Promise<Buffer<ArrayBuffer> | undefined> {
  if (Number(request.headers["content-length"]) > largestBodyBytes) return undefined;
  return readBytes(request.iterator({ destroyOnReturn: false }));
}

/**
 * Next would answer a form that it cannot parse with a bare 500. Only forms posted by JavaScript are parsed here.
 * For the others, handleFailedPost reacts to Next's error, which saves parsing them twice.
 */
export async function isBrokenFetch(request: IncomingMessage, body: Buffer<ArrayBuffer>): Promise<boolean> {
  return isMultipart(request) && "next-action" in request.headers && !(await parseForm(request, body));
}

export function parseForm(
  { headers }: IncomingMessage,
  body: Buffer<ArrayBuffer>,
): Promise<FormData | undefined> {
  return new Response(body, { headers: { "content-type": headers["content-type"] ?? "" } })
    .formData()
    .catch(() => undefined);
}

/** Node has no way to rewind a request, and Next takes no body apart from the request's own stream. */
export function copyWithBody(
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
