import { createTransport, type SendMailOptions } from "nodemailer";
import { isLoopback } from "@/lib/base/config/values";
import { type Provider, unanswered } from "../provider";
import { domainOf } from "./sender";
import { adviseOn, classify, type SmtpError } from "./smtp-errors";
import { type OAuthSettings, provisionTokens } from "./smtp-oauth";

type Settings = {
  url: string;
  from: string;
  /** Said in the greeting. */
  name: string;
  oauth?: OAuthSettings;
  perSecond: number;
  timeoutSeconds: number;
};

type Connection = Record<"secure" | "requireTLS" | "ignoreTLS", boolean> & {
  host: string;
  port: number;
  auth?: { user: string; pass: string };
};

/**
 * A URL's options could make Nodemailer skip certificate checks or log every message, so it is parsed here.
 */
export function readSmtpUrl(text: string): Connection {
  const url = new URL(text);
  const secure = url.protocol === "smtps:";
  const auth = url.username
    ? { user: decodeURIComponent(url.username), pass: decodeURIComponent(url.password) }
    : undefined;
  const requireTLS = url.searchParams.has("requireTLS") || (auth !== undefined && !isLoopback(url));
  return {
    host: url.hostname.replace(/^\[|\]$/g, ""),
    port: Number(url.port) || (secure ? 465 : 587),
    secure,
    auth,
    requireTLS,
    ignoreTLS: !requireTLS && url.searchParams.has("ignoreTLS"),
  };
}

export function createSmtpProvider(settings: Settings): Provider {
  const { url, from, name, oauth, perSecond, timeoutSeconds } = settings;
  const { auth, ...connection } = readSmtpUrl(url);
  const timeout = timeoutSeconds * 1000;
  const open = (): ReturnType<typeof createTransport> =>
    createTransport({
      ...connection,
      name,
      auth: oauth
        ? { type: "OAuth2", user: auth?.user, provisionCallback: provisionTokens(oauth, timeoutSeconds) }
        : auth,
      tls: { rejectUnauthorized: true },
      dnsTimeout: timeout,
      connectionTimeout: timeout,
      greetingTimeout: timeout,
      socketTimeout: timeout,
    });
  let transport = open();

  async function sendMail(mail: SendMailOptions): Promise<void> {
    try {
      await transport.sendMail(mail);
    } catch (error) {
      const { code, responseCode } = error as SmtpError;
      if (!oauth || code !== "EAUTH" || responseCode !== 535) throw error;
      // After a plain refusal, Nodemailer would offer the same token until it expires. A new transport has none.
      transport = open();
      await transport.sendMail(mail);
    }
  }

  return {
    name: "smtp",
    channel: "email",
    perSecond,

    async send({ id, message: { to, subject, text, html } }, signal) {
      // A retry has the same Message-ID, by which a mailbox can drop the duplicate.
      const messageId = `<${id}@${domainOf(from)}>`;
      const headers = { "Auto-Submitted": "auto-generated" };
      try {
        // Nodemailer would split a string at commas into several recipients. An object is always one.
        await sendMail({
          from,
          to: { name: "", address: to },
          subject,
          text,
          html,
          messageId,
          headers,
          signal,
        });
        return { sent: true, providerId: messageId };
      } catch (error) {
        return classify(error as SmtpError) ?? unanswered(signal);
      }
    },

    check: () =>
      transport.verify().then(
        () => ({ ok: true, advice: "The server took the connection and any login." }),
        (error: SmtpError) => ({ ok: false, advice: adviseOn(error, { name, usesOAuth: !!oauth }) }),
      ),
  };
}
