import { randomBytes, randomUUID } from "node:crypto";
import { hash, verify } from "@node-rs/argon2";
import { Webhook } from "standardwebhooks";
import { type Answer, type Call, type HttpStandIn, serveOnLoopback } from "./http";

type Details = { username: string; disabled?: boolean; [field: string]: unknown };
type Account = { details: Details; passwordHash: string; passwordVersion: string; lastKey?: string };
type Write = { id: string; password: string; expectedVersion: string; idempotencyKey: string };

/** Stands between the network and the server, so that a test can lose a request or its answer. */
export type Interference = (call: Call, act: () => Promise<Answer>) => Answer | Promise<Answer>;

/** A company's side of docs/directory-api.yaml, with its customers in memory. */
export class ReferenceDirectory {
  readonly secret = `whsec_${randomBytes(32).toString("base64")}`;
  private readonly accounts = new Map<string, Account>();
  private readonly decoyHash = hash(randomUUID());

  async add({ password, ...details }: Details & { password: string }): Promise<string> {
    const id = randomUUID();
    this.accounts.set(id, { details, passwordHash: await hash(password), passwordVersion: randomUUID() });
    return id;
  }

  /** As the company's own site or help desk would. */
  async change(
    id: string,
    { password, ...details }: Partial<Details> & { password?: string },
  ): Promise<void> {
    const account = this.accounts.get(id);
    if (!account) throw new Error(`No customer has the id ${id}`);
    Object.assign(account.details, details);
    if (password)
      Object.assign(account, { passwordHash: await hash(password), passwordVersion: randomUUID() });
  }

  async accepts(id: string | null, password: string): Promise<boolean> {
    return verify(this.accounts.get(id ?? "")?.passwordHash ?? (await this.decoyHash), password);
  }

  serve(interfere: Interference = (_, act) => act()): Promise<HttpStandIn> {
    return serveOnLoopback((call) => interfere(call, () => this.answer(call)));
  }

  private async answer({ method, path, headers, body }: Call): Promise<Answer> {
    try {
      new Webhook(this.secret).verify(body, headers as Record<string, string>);
    } catch {
      return { status: 401 };
    }
    const request = JSON.parse(body);
    switch (`${method} ${path}`) {
      case "POST /regain/find-customer":
        return { status: 200, json: { customers: this.find(request) } };
      case "POST /regain/verify-password":
        return { status: 200, json: { valid: await this.accepts(request.id, request.password) } };
      case "POST /regain/set-password":
        return this.setPassword(request);
      default:
        return { status: 404 };
    }
  }

  private find(query: { id?: string; username?: string }): object[] {
    return [...this.accounts]
      .filter(
        ([id, { details }]) =>
          id === query.id || details.username.toLowerCase() === query.username?.toLowerCase(),
      )
      .slice(0, 2)
      .map(([id, { details, passwordVersion }]) => ({ disabled: false, ...details, id, passwordVersion }));
  }

  private async setPassword({ id, password, expectedVersion, idempotencyKey }: Write): Promise<Answer> {
    const passwordHash = await hash(password);
    // There is no await below, so the rest is atomic. With a database, use one transaction that locks the
    // row.
    const account = this.accounts.get(id);
    if (account?.lastKey === idempotencyKey) return { status: 200, json: { stored: true } };
    if (account?.passwordVersion !== expectedVersion || account.details.disabled) return { status: 409 };
    if (/acme/i.test(password))
      return { status: 422, json: { explanation: "Leave out the company's name." } };
    Object.assign(account, { passwordHash, passwordVersion: randomUUID(), lastKey: idempotencyKey });
    return { status: 200, json: { stored: true } };
  }
}
