import type { BaseServices } from "@/lib/base/services";
import type { Provider } from "../provider";
import { createResendProvider } from "./resend";
import { createSmtpProvider } from "./smtp";
import { createTwilioProvider } from "./twilio";
import { createWebhookProvider } from "./webhook";

/** The configured providers, in order of preference. */
export function chooseProviders(base: BaseServices): Provider[] {
  const { env } = base;
  const providers = emailProviders(base);
  const { TWILIO_ACCOUNT_SID: accountSid, TWILIO_AUTH_TOKEN: authToken, TWILIO_FROM: from } = env;
  if (accountSid && authToken && from) {
    providers.push(createTwilioProvider(base, { accountSid, authToken, from, baseUrl: env.TWILIO_BASE_URL }));
  }
  if (env.WEBHOOK_URL && env.WEBHOOK_SECRET) {
    providers.push(createWebhookProvider({ url: env.WEBHOOK_URL, secret: env.WEBHOOK_SECRET }));
  }
  return providers;
}

function emailProviders({ env, config }: BaseServices): Provider[] {
  const { MAIL_FROM: from, RESEND_API_KEY: apiKey, RESEND_BASE_URL: baseUrl, SMTP_URL: url } = env;
  const { emailFirst, perSecond, timeoutSeconds } = config.delivery;
  const providers: Provider[] = [];
  if (from && apiKey)
    providers.push(createResendProvider({ apiKey, baseUrl, from, perSecond: perSecond.resend }));
  if (from && url)
    providers.push(createSmtpProvider({ url, from, perSecond: perSecond.smtp, timeoutSeconds }));
  return emailFirst === "smtp" ? providers.toReversed() : providers;
}
