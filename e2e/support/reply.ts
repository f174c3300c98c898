import type { IncomingHttpHeaders } from "node:http";
import { type Form, readCarriedForms, readForms } from "./forms";

export class Reply {
  readonly path: string;
  /** The path with its query. */
  readonly target: string;
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  readonly body: string;
  private formsRead?: Form[];

  constructor(target: string, status: number, headers: IncomingHttpHeaders, body: string) {
    this.target = target;
    this.path = target.replace(/\?.*/s, "");
    this.status = status;
    this.headers = headers;
    this.body = body;
  }

  /** The path of an HTTP redirect, or of a server action's redirect in reply to a fetch. */
  get redirect(): string | undefined {
    return this.redirectUrl?.pathname;
  }

  get redirectUrl(): URL | undefined {
    const target = this.headers.location ?? this.headers["x-action-redirect"]?.toString().split(";")[0];
    return target ? new URL(target, "http://host") : undefined;
  }

  /** The reason of a refusal: from a page, from an action's state, or as the whole of a plain answer. */
  get error(): string | undefined {
    const type = this.headers["content-type"] ?? "";
    if (type.startsWith("text/plain")) return this.status >= 400 ? this.body.split("\n")[0] : undefined;
    return (type.startsWith("text/html") ? /data-error="([^"]+)"/ : /"reason":"([^"]+)"/).exec(
      this.body,
    )?.[1];
  }

  get forms(): Form[] {
    this.formsRead ??= (this.isPayload ? readCarriedForms : readForms)(this.target, this.body);
    return this.formsRead;
  }

  /** The page that an action's redirect leads to, if the reply holds it. */
  get carriedPage(): Reply | undefined {
    const url = this.redirectUrl;
    if (!url || !this.isPayload || !this.body) return undefined;
    if (/^\w+:E\{/m.test(this.body)) throw new Error(`${this.path} led to ${url.pathname}, which failed`);
    const { "x-action-redirect": _, ...headers } = this.headers;
    return new Reply(url.pathname + url.search, this.status, headers, this.body);
  }

  private get isPayload(): boolean {
    return this.headers["content-type"] === "text/x-component";
  }

  /** The page's main form. */
  get form(): Form {
    const [form] = this.forms;
    if (!form) throw new Error(`${this.path} (status ${this.status}) has no form`);
    return form;
  }
}
