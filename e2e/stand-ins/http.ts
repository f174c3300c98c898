import { once } from "node:events";
import { createServer, type IncomingHttpHeaders } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";

export type Call = { method: string; path: string; headers: IncomingHttpHeaders; body: string };
export type Answer = { status: number; json?: object; headers?: Record<string, string> } | "hang" | "hang-up";

/** "hang" never answers. "hang-up" drops the request; "accept-then-hang-up" acts on it first. */
export type NetworkFault = "hang" | "hang-up" | "accept-then-hang-up";

export type HttpStandIn = AsyncDisposable & {
  url: string;
  /** Every request, the refused ones too. */
  calls: Call[];
  close(): Promise<void>;
};

export async function serveOnLoopback(
  answerTo: (call: Call) => Answer | Promise<Answer>,
): Promise<HttpStandIn> {
  const calls: Call[] = [];
  const server = createServer(async (request, response) => {
    const { method = "", url: path = "", headers } = request;
    // The client may be killed in the middle of its request.
    const body = await text(request).catch(() => undefined);
    if (body === undefined) return;
    const call = { method, path, headers, body };
    calls.push(call);
    const answer = await answerTo(call);
    if (answer === "hang") return;
    if (answer === "hang-up") return void response.destroy();
    response.writeHead(answer.status, { "content-type": "application/json", ...answer.headers });
    response.end(JSON.stringify(answer.json ?? {}));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");

  async function close(): Promise<void> {
    const closed = new Promise((resolve) => server.close(resolve));
    server.closeAllConnections();
    await closed;
  }
  const { port } = server.address() as AddressInfo;
  return { url: `http://127.0.0.1:${port}`, calls, close, [Symbol.asyncDispose]: close };
}

/** The function that it returns is true for a request that exceeds `perSecond`. */
export function limitRate(perSecond = Infinity): () => boolean {
  let recent: number[] = [];
  return () => {
    recent = recent.filter((time) => time > performance.now() - 1000);
    if (recent.length >= perSecond) return true;
    recent.push(performance.now());
    return false;
  };
}
