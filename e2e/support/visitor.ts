import { Agent, type IncomingMessage, request } from "node:http";
import { gunzipSync } from "node:zlib";
import { encodeForm, type Form, routerHeaders, type Transport, type Values } from "./forms";
import { Reply } from "./reply";

export type VisitorOptions = {
  /** With several, each request goes to the next in turn, as behind a load balancer. A function chooses. */
  origins: string[] | (() => string);
  /** The loopback address to connect from, such as 127.0.0.2. */
  localAddress?: string;
  headers?: Record<string, string>;
  /** Posts as a browser with JavaScript does, and takes the next page from the reply. It also accepts gzip. */
  hasJavaScript?: boolean;
};

/** With `transfer-encoding: chunked` among the headers, the body's length is not announced. */
export type Request = { method?: string; headers?: Record<string, string>; body?: string };

const agent = new Agent({ keepAlive: true });
const maxRedirects = 10;
const silenceSeconds = 60;

/** Does what a browser does, at a fraction of the cost. By default, one without JavaScript. */
export class Visitor {
  readonly cookies = new Map<string, string>();
  private readonly options: VisitorOptions;
  private requestsSent = 0;

  constructor(options: VisitorOptions) {
    this.options = options;
  }

  /** A second visitor with the cookies as they are now, to replay them later. */
  copy(changes?: Partial<VisitorOptions>): Visitor {
    const copy = new Visitor({ ...this.options, ...changes });
    for (const [name, value] of this.cookies) copy.cookies.set(name, value);
    return copy;
  }

  async open(path: string): Promise<Reply> {
    return this.follow(await this.send(path));
  }

  async submit(form: Form, values?: Values, transport?: Transport): Promise<Reply> {
    if (!this.options.hasJavaScript)
      return this.follow(await this.send(form.path, encodeForm(form, values, transport)));
    const post = encodeForm(form, values, "fetch");
    const reply = await this.send(form.path, {
      ...post,
      headers: { ...post.headers, ...routerHeaders(form.path) },
    });
    return reply.carriedPage ?? this.follow(reply);
  }

  async follow(first: Reply): Promise<Reply> {
    let reply = first;
    for (let followed = 0; reply.redirectUrl; followed++) {
      if (followed === maxRedirects) throw new Error(`${first.path} redirects without end`);
      reply = await this.send(reply.redirectUrl.pathname + reply.redirectUrl.search);
    }
    return reply;
  }

  /** One request, with the path exactly as it is spelled. Follows no redirect. */
  async send(path: string, { method = "GET", headers, body }: Request = {}): Promise<Reply> {
    const { origins, localAddress, hasJavaScript } = this.options;
    const origin = Array.isArray(origins) ? (origins[this.requestsSent++ % origins.length] ?? "") : origins();
    const cookie = Array.from(this.cookies, ([name, value]) => `${name}=${value}`).join("; ");
    const usual = {
      ...(cookie && { cookie }),
      ...(method === "POST" && { origin }),
      ...(hasJavaScript && { "accept-encoding": "gzip" }),
      ...this.options.headers,
    };
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      const options = { agent, localAddress, method, path, timeout: silenceSeconds * 1000 };
      const sent = request(origin, { ...options, headers: { ...usual, ...headers } }, resolve);
      sent
        .on("timeout", () => sent.destroy(new Error(`${method} ${path} hung for ${silenceSeconds} seconds`)))
        .on("error", reject)
        .end(body);
    });
    for (const line of response.headers["set-cookie"] ?? []) this.keepCookie(line);
    return new Reply(path, response.statusCode ?? 0, response.headers, await readText(response));
  }

  private keepCookie(line: string): void {
    const [, name = "", value] = /^([^=]+)=([^;]*)/.exec(line) ?? [];
    if (value) this.cookies.set(name, value);
    else this.cookies.delete(name);
  }
}

async function readText(response: IncomingMessage): Promise<string> {
  const pieces: Buffer[] = [];
  await new Promise((resolve, reject) =>
    response
      .on("data", (piece) => pieces.push(piece))
      .on("end", resolve)
      .on("error", reject),
  );
  const body = Buffer.concat(pieces);
  return (response.headers["content-encoding"] === "gzip" ? gunzipSync(body) : body).toString();
}
