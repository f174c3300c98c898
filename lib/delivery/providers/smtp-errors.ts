import type { Failure } from "../provider";
import { TokenError } from "./smtp-oauth";

export type SmtpError = {
  code?: string;
  originalCode?: string;
  command?: string;
  responseCode?: number;
  response?: string;
};

/** Undefined if the server gave no answer. */
export function classify(error: SmtpError): Failure | undefined {
  if (error instanceof TokenError) {
    const { refusal } = error;
    return {
      sent: false,
      reason: `oauth_${refusal ?? "unavailable"}`,
      retry: !refusal,
      needsOperator: !!refusal,
    };
  }
  const { code, command, responseCode, response = "" } = error;
  if (isAboutTls(error)) return { sent: false, reason: "tls", retry: true, needsOperator: true };
  if (!responseCode) {
    return code === "EENVELOPE" ? { sent: false, reason: "bad_address", retry: false } : undefined;
  }
  const retry = responseCode < 500;
  if (isAboutGreeting(error))
    return { sent: false, reason: `smtp_greeting_${responseCode}`, retry, needsOperator: true };
  const reason = `smtp_${responseCode}`;
  if (retry) return { sent: false, reason, retry };
  // 5.7.x is the server's policy, such as a refusal to relay.
  const isAboutRecipient = command === "RCPT TO" && !/^\d{3}[ -]5\.7\./.test(response);
  return { sent: false, reason, retry, needsOperator: !isAboutRecipient };
}

export function adviseOn(
  error: SmtpError,
  { name, usesOAuth }: { name: string; usesOAuth: boolean },
): string {
  if (error instanceof TokenError) {
    return error.refusal
      ? `The token endpoint refused the SMTP_OAUTH_ settings (${error.refusal}).`
      : "The token endpoint did not answer. Check SMTP_OAUTH_TOKEN_URL.";
  }
  const { code, responseCode } = error;
  if (isAboutTls(error)) {
    return "TLS failed. Use smtps:// for port 465 and smtp:// for STARTTLS, and name a private CA in NODE_EXTRA_CA_CERTS.";
  }
  if (isAboutGreeting(error)) {
    return `The server refused the greeting "EHLO ${name}" (${responseCode}). Set SMTP_HELO_NAME to a name that it accepts, and check that it lets this host send.`;
  }
  if (code === "EAUTH") {
    return usesOAuth
      ? "The server refused the access token. Check the user in SMTP_URL, and that the application may send as it."
      : "The server refused the user or password in SMTP_URL.";
  }
  if (responseCode)
    return `The server refused the connection (${responseCode}). Check that it lets this host send.`;
  return "The server did not answer. Check the host and port in SMTP_URL.";
}

function isAboutTls({ code, originalCode = "" }: SmtpError): boolean {
  return code === "ETLS" || /CERT|SSL|TLS|SIGNATURE/.test(originalCode);
}

/** Postfix holds its refusal of a greeting back until the recipient has been named. */
function isAboutGreeting({ command, responseCode, response = "" }: SmtpError): boolean {
  return (
    !!responseCode && (command === "EHLO" || command === "HELO" || /: Helo command rejected/.test(response))
  );
}
