import { hostname } from "node:os";
import type { Environment } from "@/lib/base/config/environment";
import type { BaseServices } from "@/lib/base/services";
import type { Provider } from "../provider";
import { createResendProvider } from "./resend";
import { createSmtpProvider } from "./smtp";
import { chooseGreetingName } from "./smtp-greeting";
import type { OAuthSettings } from "./smtp-oauth";
import { createTwilioProvider } from "./twilio";
import { createWebhookProvider } from "./webhook";

/** The configured providers, in order of preference. */
export function chooseProviders(base: BaseServices): Provider[] {
  const { env } = base;
  const providers = emailProviders(base);
  const { TWILIO_ACCOUNT_SID: accountSid, TWILIO_AUTH_TOKEN: authToken, TWILIO_FROM: from } = env;
  const { TWILIO_API_KEY_SID: sid, TWILIO_API_KEY_SECRET: secret } = env;
  const apiKey = sid && secret ? { sid, secret } : undefined;
  if (accountSid && (authToken || apiKey) && from) {
    providers.push(
      createTwilioProvider(base, { accountSid, authToken, apiKey, from, baseUrl: env.TWILIO_BASE_URL }),
    );
  }
  if (env.WEBHOOK_URL && env.WEBHOOK_SECRET) {
    providers.push(createWebhookProvider({ url: env.WEBHOOK_URL, secret: env.WEBHOOK_SECRET }));
  }
  return providers;
}

function emailProviders({ env, config, appUrl }: BaseServices): Provider[] {
  const { MAIL_FROM: from, RESEND_API_KEY: apiKey, RESEND_BASE_URL: baseUrl, SMTP_URL: url } = env;
  const { emailFirst, perSecond, timeoutSeconds } = config.delivery;
  const providers: Provider[] = [];
  if (from && apiKey) {
    const hasWebhook = !!env.RESEND_WEBHOOK_SECRET;
    providers.push(createResendProvider({ apiKey, baseUrl, from, perSecond: perSecond.resend, hasWebhook }));
  }
  if (from && url) {
    const name = env.SMTP_HELO_NAME ?? chooseGreetingName(hostname(), appUrl, from);
    providers.push(
      createSmtpProvider({ url, from, name, oauth: oauthOf(env), perSecond: perSecond.smtp, timeoutSeconds }),
    );
  }
  return emailFirst === "smtp" ? providers.toReversed() : providers;
}

function oauthOf(env: Environment): OAuthSettings | undefined {
  const {
    SMTP_OAUTH_TOKEN_URL: tokenUrl,
    SMTP_OAUTH_CLIENT_ID: clientId,
    SMTP_OAUTH_CLIENT_SECRET: clientSecret,
  } = env;
  if (!tokenUrl || !clientId || !clientSecret) return undefined;
  return {
    tokenUrl,
    clientId,
    clientSecret,
    refreshToken: env.SMTP_OAUTH_REFRESH_TOKEN,
    scope: env.SMTP_OAUTH_SCOPE,
  };
}
