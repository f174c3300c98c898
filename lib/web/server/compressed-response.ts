import type { IncomingMessage } from "node:http";
import { gzipSync } from "node:zlib";
import Negotiator from "negotiator";
import { EditableResponse } from "./editable-response";

/** Pages, the replies of actions, and a brand's files. An export of the audit log can be large, so it streams. */
const gatheredTypes = /^(text\/(html|x-component|css)|image\/svg\+xml)/;
/** Below this, a reply fits in one packet either way. */
const smallestGzippedBytes = 1024;

type Done = () => void;
/** The arguments of Node's `write` and `end`. Any may be left out. */
type Writing = [chunk?: unknown, encoding?: unknown, done?: unknown];

/**
 * Gathers a page, and sends it gzipped in one write. Next's own compression runs a stream for each reply and
 * flushes it at each piece, which takes twice the CPU. No page waits for anything after its first piece.
 */
export class CompressedResponse<
  Request extends IncomingMessage = IncomingMessage,
> extends EditableResponse<Request> {
  private readonly pieces: Uint8Array[] = [];

  override flushHeaders(): void {
    if (!this.isGathering()) super.flushHeaders();
  }

  override write(...writing: Writing): boolean {
    if (!this.isGathering()) return Reflect.apply(super.write, this, writing);
    const done = this.gather(writing);
    if (done) process.nextTick(done);
    return true;
  }

  override end(...writing: Writing): this {
    if (!this.isGathering()) return Reflect.apply(super.end, this, writing);
    const done = this.gather(writing);
    let body = Buffer.concat(this.pieces.splice(0));
    if (body.length >= smallestGzippedBytes && !isFromNext(this.req)) {
      this.appendHeader("vary", "accept-encoding");
      if (new Negotiator(this.req).encoding(["gzip"])) {
        body = gzipSync(body);
        this.setHeader("content-encoding", "gzip");
      }
    }
    this.setHeader("content-length", body.length).writeHead(this.statusCode);
    return super.end(body, done);
  }

  private isGathering(): boolean {
    if (this.pieces.length > 0) return true;
    const mayChange = !this.headersSent && this.req.method !== "HEAD" && !this.hasHeader("content-encoding");
    return mayChange && gatheredTypes.test(String(this.getHeader("content-type")));
  }

  /** Returns the caller's callback, if there is one. */
  private gather(writing: Writing): Done | undefined {
    const [chunk, encoding] = writing;
    if (chunk instanceof Uint8Array) this.pieces.push(chunk);
    if (typeof chunk === "string")
      this.pieces.push(
        Buffer.from(chunk, typeof encoding === "string" ? (encoding as BufferEncoding) : "utf8"),
      );
    return writing.find((argument): argument is Done => typeof argument === "function");
  }
}

/**
 * After an action, Next fetches the next page from this server, with the action's response headers copied in.
 * It would only unpack a gzipped page, to send it on.
 */
function isFromNext({ headers }: IncomingMessage): boolean {
  return "x-action-redirect" in headers;
}
