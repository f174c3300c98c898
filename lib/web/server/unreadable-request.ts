import { STATUS_CODES } from "node:http";
import type { Duplex } from "node:stream";
import { wordsIn } from "@/lib/base/wording/wording";
import type { Services } from "@/lib/flows/context";

/** Other sites under the company's domain can set many cookies. Node's own limit is 16 KB. */
export const largestHeaderBytes = 128 * 1024;

const statuses: Record<string, number> = { HPE_HEADER_OVERFLOW: 431, ERR_HTTP_REQUEST_TIMEOUT: 408 };

/** Node answers a request that it cannot parse with an empty page. With too many cookies, that is a dead end. */
export function refuseUnreadable({
  config,
  wording,
}: Services): (fault: NodeJS.ErrnoException, socket: Duplex) => void {
  // The headers were not read, so the customer's language is not known.
  const advice = config.languages
    .map((language) => wordsIn(wording, language).t("site.tooManyCookies"))
    .join("\n\n");
  return ({ code = "" }, socket) => {
    if (socket.writableEnded) return;
    if (!socket.writable) return void socket.destroy();
    const status = statuses[code] ?? 400;
    const body = status === 431 ? advice : "";
    const head = [
      `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
      "Connection: close",
      "Content-Type: text/plain; charset=utf-8",
      `Content-Length: ${Buffer.byteLength(body)}`,
    ];
    socket.end(`${head.join("\r\n")}\r\n\r\n${body}`);
    // Closing while the client is still sending would reset the connection, and the reply would be lost.
    setTimeout(() => socket.destroy(), 1000).unref();
  };
}
