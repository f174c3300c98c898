import { setTimeout as pause } from "node:timers/promises";
import { type Customer, inventCustomer, inventCustomFields, type WithCustomFields } from "./customer";
import type { Channel, MessageKind } from "./names";
import { noDemo } from "./no-answer";
import type { Wording } from "./wording";

export type CapturedMessage = {
  to: string;
  channel: Channel;
  kind: MessageKind;
  subject: string;
  text: string;
  code: string | null;
  link: string | null;
};

/** What `expire` can bring to its end. "resendWait" is the pause before another code may be sent, and "passWait" the wait for a pass. */
export type Expirable = "recovery" | "code" | "resendWait" | "passWait";

const patienceSeconds = 15;

/** The test controls of a running demo. They need no browser. */
export class Demo {
  readonly url: string;
  protected readonly pollMs: number = 25;
  private readonly wordings = new Map<string, Promise<Wording>>();

  constructor(url: string) {
    this.url = url;
  }

  /** Adds a fresh customer, or updates the one whose username is given. */
  async saveCustomer(details?: WithCustomFields<Partial<Customer>>): Promise<Customer> {
    const { customKinds } = await this.wording("en");
    const customer = inventCustomer({ ...inventCustomFields(customKinds), ...details });
    await this.call("/dev/customers", customer);
    return customer;
  }

  /** Now, or `inSeconds` from now. */
  async expire({ username }: Customer, what: Expirable, inSeconds = 0): Promise<void> {
    await this.call("/dev/expire", { username, what, inSeconds });
  }

  wording(language: string): Promise<Wording> {
    const wording =
      this.wordings.get(language) ??
      this.call(`/dev/wording?language=${language}`).then((response) => response.json());
    this.wordings.set(language, wording);
    return wording;
  }

  /** Makes every message to the customer by that channel fail, or with `false`, go through again. */
  async failDelivery({ username }: Customer, channel: Channel, failing = true): Promise<void> {
    await this.call("/dev/delivery-failures", { username, channel, failing });
  }

  /** Pauses the customer's step 1, as a stranger's guesses would. */
  async pause({ username }: Customer): Promise<void> {
    await this.call("/dev/pauses", { username });
  }

  /** As the help desk would. */
  async issuePass({ username }: Customer): Promise<string> {
    return (await (await this.call("/dev/passes", { username })).json()).pass;
  }

  /** Oldest first. */
  async messagesTo(address: string): Promise<CapturedMessage[]> {
    return (await this.call(`/dev/messages?to=${encodeURIComponent(address)}`)).json();
  }

  /** Waits for the `nth` message of that kind to that address. */
  async waitForMessage(
    address: string,
    kind: MessageKind,
    nth = 1,
    signal?: AbortSignal,
  ): Promise<CapturedMessage> {
    for (
      const deadline = Date.now() + patienceSeconds * 1000;
      Date.now() < deadline;
      await pause(this.pollMs)
    ) {
      const message = (await this.messagesTo(address)).filter((one) => one.kind === kind)[nth - 1];
      if (message) return message;
      signal?.throwIfAborted();
    }
    const cause = await this.explainMissing(address);
    throw new Error(
      `"${kind}" message ${nth} did not reach ${address} in ${patienceSeconds} seconds${cause}`,
    );
  }

  async waitForCode(
    customer: Customer,
    channel: Channel = "email",
    nth = 1,
    signal?: AbortSignal,
  ): Promise<string> {
    const address = channel === "email" ? customer.email : customer.phone;
    return (await this.waitForMessage(address, "code", nth, signal)).code ?? "";
  }

  /** The end of the error for a message that did not come. */
  protected async explainMissing(_address: string): Promise<string> {
    return "";
  }

  protected async call(path: string, json?: object): Promise<Response> {
    const response = await fetch(
      this.url.replace(/\/$/, "") + path,
      json && { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(json) },
    ).catch(() => {
      throw noDemo(this.url);
    });
    if (response.ok) return response;
    const cause =
      response.status === 404
        ? 'is it running under "demo" or "dev"? For "start", set the option "staging".'
        : await response.text();
    throw new Error(`${response.url} answered ${response.status}: ${cause}`);
  }
}
