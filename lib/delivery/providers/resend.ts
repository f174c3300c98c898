import { type ErrorResponse, Resend } from "resend";
import { type Failure, type Provider, readRetryAfter, unanswered } from "../provider";
import { messageTag } from "../reports/resend";
import { domainOf } from "./sender";

type Settings = { apiKey: string; baseUrl?: string; from: string; perSecond: number; hasWebhook: boolean };

export function createResendProvider({ apiKey, baseUrl, from, perSecond, hasWebhook }: Settings): Provider {
  const client = new Resend(apiKey, { baseUrl });
  // With RESEND_DEBUG set, the library prints errors, which quote addresses. It has no option to stop that.
  Object.assign(client, { logError() {} });
  return {
    name: "resend",
    channel: "email",
    perSecond,
    mayFailLater: hasWebhook,

    async send({ id, message: { to, subject, text, html } }, signal) {
      const { data, error, headers } = await client.emails.send(
        { from, to, subject, text, html, tags: [{ name: messageTag, value: id }] },
        { idempotencyKey: id, signal },
      );
      if (!error) return { sent: true, providerId: data.id };
      return error.statusCode ? classify(error, headers?.["retry-after"]) : unanswered(signal);
    },

    async check(signal) {
      type Domains = { data: { name: string; status: string }[] };
      const { data, error } = await client.get<Domains>("/domains", { signal });
      const domain = domainOf(from);
      if (error?.name === "restricted_api_key") {
        return { ok: true, advice: `The key may only send, so see for yourself that ${domain} is verified.` };
      }
      if (error) {
        const isRefused = [400, 401, 403].includes(error.statusCode ?? 0);
        const advice = isRefused
          ? "Resend refused RESEND_API_KEY."
          : "Resend did not answer. Check the network.";
        return { ok: false, advice };
      }
      const ok = data.data.some(({ name, status }) => name === domain && status === "verified");
      return {
        ok,
        advice: ok ? `${domain} is verified.` : `Verify ${domain} at Resend, or change MAIL_FROM.`,
      };
    },
  };
}

function classify({ name, statusCode }: ErrorResponse, retryAfter: string | undefined): Failure {
  const status = statusCode ?? 0;
  const reason = /^[a-z_]{1,40}$/.test(name ?? "") ? name : `http_${status}`;
  if (status === 429 && !reason.endsWith("quota_exceeded")) {
    return { sent: false, reason, retry: true, pauseSeconds: readRetryAfter(retryAfter) ?? 1 };
  }
  if (status >= 500 || status === 408 || reason === "concurrent_idempotent_requests") {
    return { sent: false, reason, retry: true };
  }
  const isAboutThisMessage = [400, 409, 422].includes(status) && reason !== "invalid_from_address";
  return { sent: false, reason, retry: false, needsOperator: !isAboutThisMessage };
}
