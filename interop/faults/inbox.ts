import type { ResendStandIn } from "@/e2e/stand-ins/resend";
import type { TwilioStandIn } from "@/e2e/stand-ins/twilio";

/** Each kind of message, by words that its email's subject and its text message share. */
const kinds = {
  code: /(security|reset) code/,
  "password-changed": /password was changed/,
  "pass-requested": /asked for a pass/,
  "pass-issued": /gave .* pass/,
  pass: /^Your .* pass( is|$)/,
  "pause-link": /go on resetting/i,
};

export type Kind = keyof typeof kinds | "other";

/** `secret` is the code, the pass or the link's token. */
export type Received = { kind: Kind; text: string; secret?: string };

/** What the stand-ins have accepted, by address. */
export class Inbox {
  private readonly byAddress = new Map<string, Received[]>();
  private readonly resend: ResendStandIn;
  private readonly twilio: TwilioStandIn;
  private emailsRead = 0;
  private textsRead = 0;

  constructor(resend: ResendStandIn, twilio: TwilioStandIn) {
    this.resend = resend;
    this.twilio = twilio;
  }

  /** Oldest first. */
  read(address: string): Received[] {
    for (const { to, subject, text } of this.resend.accepted.slice(this.emailsRead))
      this.add(to, subject, text);
    for (const { To, Body } of this.twilio.accepted.slice(this.textsRead)) this.add(To, Body, Body);
    [this.emailsRead, this.textsRead] = [this.resend.accepted.length, this.twilio.accepted.length];
    return this.byAddress.get(address) ?? [];
  }

  /** A secret that came twice is listed once. */
  secrets(address: string, kind: Kind): string[] {
    const received = this.read(address).filter((message) => message.kind === kind);
    return [...new Set(received.flatMap(({ secret }) => secret ?? []))];
  }

  private add(address: string, title: string, text: string): void {
    const kind = Object.entries(kinds).find(([, words]) => words.test(title))?.[0] ?? "other";
    const secret = /(?<=token=)[\w-]+|\b[0-9A-Z]{4}(-[0-9A-Z]{4})+\b/.exec(text)?.[0];
    this.byAddress.set(address, [
      ...(this.byAddress.get(address) ?? []),
      { kind: kind as Kind, text, secret },
    ]);
  }
}
