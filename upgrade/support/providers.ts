import { randomBytes } from "node:crypto";
import type { Customer } from "@/e2e/kit/customer";
import { serveOnLoopback } from "@/e2e/stand-ins/http";
import { type ResendStandIn, startResend } from "@/e2e/stand-ins/resend";
import { startTwilio } from "@/e2e/stand-ins/twilio";
import { waitFor } from "./wait";

type WebhookEvent = { type: string; data: { username: string } };

export type Providers = AsyncDisposable & {
  /** All that `regain start` needs beside its database and secret. */
  env: Record<string, string>;
  emailsTo(customer: Customer): ResendStandIn["accepted"];
  /** What the company's site has received. */
  events: WebhookEvent[];
  /** The first code that reached the customer's email address or phone. */
  waitForCode(customer: Customer): Promise<string>;
  /** From now on, email and webhooks fail in a way that is retried. */
  goDown(): void;
};

/** Stand-ins for Resend, Twilio and the company's webhook. */
export async function startProviders(): Promise<Providers> {
  const owned = new AsyncDisposableStack();
  const [resend, twilio] = [owned.use(await startResend()), owned.use(await startTwilio())];
  const events: WebhookEvent[] = [];
  let isDown = false;
  const webhook = owned.use(
    await serveOnLoopback(({ method, body }) => {
      if (isDown) return { status: 503 };
      if (method === "POST") events.push(JSON.parse(body));
      return { status: 200 };
    }),
  );
  const emailsTo: Providers["emailsTo"] = ({ email }) => resend.accepted.filter(({ to }) => to === email);

  return {
    env: {
      // With HTTPS, cookies have the names that they have in production.
      APP_URL: "https://localhost",
      ...resend.env,
      ...twilio.env,
      WEBHOOK_URL: webhook.url,
      WEBHOOK_SECRET: `whsec_${randomBytes(24).toString("base64")}`,
    },
    emailsTo,
    events,
    waitForCode: (customer) =>
      waitFor(`a code for ${customer.username}`, () => {
        const emails = emailsTo(customer).map(({ text }) => text);
        const texts = twilio.accepted.filter(({ To }) => To === customer.phone).map(({ Body }) => Body);
        return /\b[0-9A-Z]{4}-[0-9A-Z]{4}\b/.exec([...emails, ...texts].join("\n"))?.[0];
      }),
    goDown() {
      isDown = true;
      resend.failAlways("internal_server_error");
    },
    [Symbol.asyncDispose]: () => owned.disposeAsync(),
  };
}
