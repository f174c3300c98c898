import type { Foundation } from "@/lib/context";
import { channels } from "../message";
import type { Provider } from "../provider";
import { createInboxProvider } from "./inbox";
import { createResendProvider } from "./resend";
import { createSmtpProvider } from "./smtp";
import { createTwilioProvider } from "./twilio";
import { createWebhookProvider } from "./webhook";

/** In order of preference. The demo captures each channel that has no provider; production does not offer it. */
export function chooseProviders(foundation: Foundation): Provider[] {
  const { env, mode } = foundation;
  const providers = emailProviders(foundation);
  const { TWILIO_ACCOUNT_SID: accountSid, TWILIO_AUTH_TOKEN: authToken, TWILIO_FROM: from } = env;
  if (accountSid && authToken && from) {
    providers.push(
      createTwilioProvider(foundation, { accountSid, authToken, from, baseUrl: env.TWILIO_BASE_URL }),
    );
  }
  if (env.WEBHOOK_URL && env.WEBHOOK_SECRET) {
    providers.push(createWebhookProvider({ url: env.WEBHOOK_URL, secret: env.WEBHOOK_SECRET }));
  }
  if (mode === "production") return providers;
  const unserved = channels.filter((channel) => !providers.some((provider) => provider.channel === channel));
  return [...providers, ...unserved.map((channel) => createInboxProvider(foundation, channel))];
}

function emailProviders({ env, config }: Foundation): Provider[] {
  const { MAIL_FROM: from, RESEND_API_KEY: apiKey, RESEND_BASE_URL: baseUrl, SMTP_URL: url } = env;
  const { emailFirst, perSecond, timeoutSeconds } = config.delivery;
  const providers: Provider[] = [];
  if (from && apiKey)
    providers.push(createResendProvider({ apiKey, baseUrl, from, perSecond: perSecond.resend }));
  if (from && url)
    providers.push(createSmtpProvider({ url, from, perSecond: perSecond.smtp, timeoutSeconds }));
  return emailFirst === "smtp" ? providers.toReversed() : providers;
}
