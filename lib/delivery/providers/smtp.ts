import { createTransport } from "nodemailer";
import { isLoopback } from "@/lib/base/config/values";
import { type Failure, type Provider, unanswered } from "../provider";
import { domainOf } from "./sender";

type Settings = { url: string; from: string; perSecond: number; timeoutSeconds: number };

type Connection = Record<"secure" | "requireTLS" | "ignoreTLS", boolean> & {
  host: string;
  port: number;
  auth?: { user: string; pass: string };
};

type SmtpError = {
  code?: string;
  originalCode?: string;
  command?: string;
  responseCode?: number;
  response?: string;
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

export function createSmtpProvider({ url, from, perSecond, timeoutSeconds }: Settings): Provider {
  const timeout = timeoutSeconds * 1000;
  const transport = createTransport({
    ...readSmtpUrl(url),
    tls: { rejectUnauthorized: true },
    dnsTimeout: timeout,
    connectionTimeout: timeout,
    greetingTimeout: timeout,
    socketTimeout: timeout,
  });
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
        await transport.sendMail({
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
        (error: SmtpError) => ({ ok: false, advice: adviseOn(error) }),
      ),
  };
}

function isAboutTls({ code, originalCode = "" }: SmtpError): boolean {
  return code === "ETLS" || /CERT|SSL|TLS|SIGNATURE/.test(originalCode);
}

function classify(error: SmtpError): Failure | undefined {
  const { code, command, responseCode, response = "" } = error;
  if (isAboutTls(error)) return { sent: false, reason: "tls", retry: true, needsOperator: true };
  if (!responseCode) {
    return code === "EENVELOPE" ? { sent: false, reason: "bad_address", retry: false } : undefined;
  }
  const reason = `smtp_${responseCode}`;
  if (responseCode < 500) return { sent: false, reason, retry: true };
  // 5.7.x is the server's policy, such as a refusal to relay.
  const isAboutRecipient = command === "RCPT TO" && !/^\d{3}[ -]5\.7\./.test(response);
  return { sent: false, reason, retry: false, needsOperator: !isAboutRecipient };
}

function adviseOn(error: SmtpError): string {
  if (isAboutTls(error)) {
    return "TLS failed. Use smtps:// for port 465 and smtp:// for STARTTLS, and name a private CA in NODE_EXTRA_CA_CERTS.";
  }
  if (error.code === "EAUTH") return "The server refused the user or password in SMTP_URL.";
  return "The server did not answer. Check the host and port in SMTP_URL.";
}
