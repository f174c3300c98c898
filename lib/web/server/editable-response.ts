import {
  type IncomingMessage,
  type OutgoingHttpHeader,
  type OutgoingHttpHeaders,
  ServerResponse,
} from "node:http";

type Headers = OutgoingHttpHeaders | OutgoingHttpHeader[];

/**
 * A response whose status and headers can be changed just before they are sent. Neither Next nor Node has
 * an event for that moment, but `createServer` accepts a subclass, and every response passes `writeHead`.
 */
export class EditableResponse<
  Request extends IncomingMessage = IncomingMessage,
> extends ServerResponse<Request> {
  private readonly edits: (() => void)[] = [];

  /** As with nested middleware, the edit that was added last runs first. */
  beforeHeaders(edit: () => void): void {
    this.edits.unshift(edit);
  }

  override writeHead(status: number, messageOrHeaders?: string | Headers, headers?: Headers): this {
    // The arguments are stored on the response first, so that an edit can read and replace them.
    this.statusCode = status;
    if (typeof messageOrHeaders === "string") this.statusMessage = messageOrHeaders;
    this.storeHeaders((typeof messageOrHeaders === "object" ? messageOrHeaders : headers) ?? {});
    for (const edit of this.edits.splice(0)) edit();
    return super.writeHead(this.statusCode);
  }

  private storeHeaders(headers: Headers): void {
    if (!Array.isArray(headers)) {
      for (const [name, value = ""] of Object.entries(headers)) this.setHeader(name, value);
      return;
    }
    // Names and values alternate, and a name may repeat.
    for (let at = 0; at < headers.length; at += 2) this.removeHeader(String(headers[at]));
    for (let at = 0; at < headers.length; at += 2) {
      this.appendHeader(String(headers[at]), [headers[at + 1] ?? ""].flat().map(String));
    }
  }
}
