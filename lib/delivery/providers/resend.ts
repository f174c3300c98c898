import { Resend } from "resend";
import type { Provider } from "../message";

const timeoutMilliseconds = 10_000;
const passingErrors = ["rate_limit_exceeded", "concurrent_idempotent_requests"];

export function createResendProvider(settings: { apiKey: string; baseUrl?: string; from: string }): Provider {
  const client = new Resend(settings.apiKey, { baseUrl: settings.baseUrl });
  return {
    name: "resend",
    channel: "email",
    async send(id, { to, subject, text, html }) {
      try {
        const { error } = await client.emails.send(
          { from: settings.from, to, subject, text, html },
          { idempotencyKey: id, signal: AbortSignal.timeout(timeoutMilliseconds) },
        );
        if (!error) return { sent: true };
        const retry =
          error.statusCode === null || error.statusCode >= 500 || passingErrors.includes(error.name);
        return { sent: false, retry, reason: error.name };
      } catch {
        return { sent: false, retry: true, reason: "timeout" };
      }
    },
  };
}
