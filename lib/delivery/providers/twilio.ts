import { z } from "zod";
import { isLoopback } from "@/lib/base/config/values";
import type { BaseServices } from "@/lib/base/services";
import { secondsBetween } from "@/lib/rules/time";
import { phoneRulesOf, toAllowedNumber } from "../phone";
import { type Failure, type Provider, type QueuedMessage, readRetryAfter, unanswered } from "../provider";
import { callbackUrl } from "../reports/twilio";
import { chargeFor } from "../spending";
import { checkSender, isMessagingService, isSendersFault } from "../twilio-sender";

type Settings = {
  accountSid: string;
  authToken?: string;
  /** Logs in, in place of the auth token. */
  apiKey?: { sid: string; secret: string };
  from: string;
  baseUrl?: string;
};

const longestValiditySeconds = 36_000;
/** Not a number, opted out, no route, not a mobile. Any other refusal is about the account. */
const errorsAboutTheNumber = [21211, 21610, 21612, 21614];
const neverConnected = ["ECONNREFUSED", "ENOTFOUND", "EAI_AGAIN"];

const refusedToken = "Twilio refused TWILIO_ACCOUNT_SID or TWILIO_AUTH_TOKEN.";
const refusedKey =
  "Twilio refused TWILIO_API_KEY_SID or TWILIO_API_KEY_SECRET for this account. For this check, a restricted key must be allowed to list messages.";
const noReports =
  "Without TWILIO_AUTH_TOKEN, Regain does not learn of a text that fails after Twilio took it.";

const replySchema = z
  .object({ sid: z.string(), code: z.int(), status: z.unknown(), type: z.string() })
  .partial()
  .catch({});

type Reply = z.output<typeof replySchema> & { response: Response };

export function createTwilioProvider(base: BaseServices, settings: Settings): Provider {
  const { accountSid, authToken, apiKey, from, baseUrl } = settings;
  const { appUrl, config, now } = base;
  const account = new URL(`/2010-04-01/Accounts/${accountSid}`, baseUrl ?? "https://api.twilio.com");
  const login = apiKey ? `${apiKey.sid}:${apiKey.secret}` : `${accountSid}:${authToken}`;
  const headers = { authorization: `Basic ${Buffer.from(login).toString("base64")}` };
  const rules = phoneRulesOf(base);

  async function call(path: string, request: RequestInit): Promise<Reply> {
    const response = await fetch(`${account}${path}`, { ...request, headers, redirect: "manual" });
    return { ...replySchema.parse(await response.json().catch(() => ({}))), response };
  }

  function formOf({ id, message, expiresAt }: QueuedMessage, to: string): URLSearchParams {
    const life = Math.max(1, Math.min(secondsBetween(now(), expiresAt), longestValiditySeconds));
    const form = new URLSearchParams({ To: to, Body: message.text, ValidityPeriod: `${life}` });
    form.set(isMessagingService(from) ? "MessagingServiceSid" : "From", from);
    // Only the auth token can verify a callback, and Twilio itself cannot call a loopback address.
    if (authToken && (baseUrl || !isLoopback(appUrl)))
      form.set("StatusCallback", callbackUrl(appUrl, id).href);
    return form;
  }

  return {
    name: "twilio",
    channel: "sms",
    perSecond: config.delivery.perSecond.twilio,
    canReach: (to) => toAllowedNumber(to, rules) !== undefined,

    async send(queued, signal) {
      const to = toAllowedNumber(queued.message.to, rules);
      if (!to) return { sent: false, retry: false, reason: "country_not_allowed" };
      const charge = await chargeFor(base, queued.message);
      if (!charge) return { sent: false, retry: false, needsOperator: true, reason: "daily_cap" };

      let reply: Reply;
      try {
        reply = await call("/Messages.json", { method: "POST", body: formOf(queued, to), signal });
      } catch (fault) {
        // An unanswered request may still be billed, so it is refunded only if it never connected.
        if (neverConnected.includes((fault as { cause?: { code?: string } }).cause?.code ?? ""))
          await charge.refund();
        return unanswered(signal);
      }
      if (reply.response.ok) return { sent: true, providerId: reply.sid };
      await charge.refund();
      return classify(reply, from);
    },

    async check(signal) {
      // Most kinds of API key may not read the account, so a key is tried on the list of messages.
      const reply = await call(apiKey ? "/Messages.json?PageSize=1" : ".json", { signal }).catch(
        () => undefined,
      );
      if (!reply || classify(reply, from).retry)
        return { ok: false, advice: "Twilio did not answer. Check the network." };
      if (!reply.response.ok) return { ok: false, advice: apiKey ? refusedKey : refusedToken };
      if (!apiKey && (reply.status !== "active" || reply.type === "Trial")) {
        return { ok: false, advice: "The account is suspended or on trial, so it cannot text customers." };
      }
      const { ok, advice } = checkSender(from, rules);
      return { ok, advice: authToken ? advice : `${advice} ${noReports}` };
    },
  };
}

function classify({ code, response: { status, headers } }: Reply, from: string): Failure {
  const reason = code ? `twilio_${code}` : `http_${status}`;
  if (status === 429) {
    return {
      sent: false,
      reason,
      retry: true,
      pauseSeconds: readRetryAfter(headers.get("retry-after")) ?? 1,
    };
  }
  if (status >= 500 || status === 408) return { sent: false, reason, retry: true };
  const needsOperator = !errorsAboutTheNumber.includes(code ?? 0) || isSendersFault(code, from);
  return { sent: false, reason, retry: false, needsOperator };
}
