import { createHmac, timingSafeEqual } from "node:crypto";
import { basePathOf } from "@/lib/rules/base-path";
import { isSendersFault } from "../twilio-sender";
import { markUndelivered, type Report, type ReportResult, type ReportServices } from "./report";

/** A suspended account, an unverified toll-free number, a number without 10DLC registration. */
const errorsAboutTheAccount = [30002, 30032, 30034];

export function callbackUrl(appUrl: URL, messageId: string): URL {
  return new URL(
    `${basePathOf(appUrl)}/webhooks/twilio?${new URLSearchParams({ message: messageId })}`,
    appUrl,
  );
}

export async function handleTwilioReport(
  base: ReportServices,
  { url, headers, body }: Report,
): Promise<ReportResult> {
  const token = base.env.TWILIO_AUTH_TOKEN;
  if (!token) return "not_configured";
  const id = new URL(url).searchParams.get("message") ?? "";
  const form = new URLSearchParams(body);
  // Behind a proxy, the request's own URL is not the one that Twilio called.
  const called = callbackUrl(base.appUrl, id);
  if (!isSigned(token, called, form, headers.get("x-twilio-signature") ?? "")) return "bad_signature";

  const status = form.get("MessageStatus");
  if (status === "failed" || status === "undelivered") {
    const code = Number(form.get("ErrorCode"));
    const failure = code ? `twilio_${code}` : status;
    const needsOperator =
      errorsAboutTheAccount.includes(code) || isSendersFault(code, base.env.TWILIO_FROM ?? "");
    await markUndelivered(base, { id, provider: "twilio", failure, needsOperator });
  }
  return "ok";
}

/** Twilio signs the URL, with or without its port, followed by each field's name and value in order of name. */
function isSigned(token: string, url: URL, form: URLSearchParams, signature: string): boolean {
  form.sort();
  const fields = [...form].flat().join("");
  const given = Buffer.from(signature, "base64");
  const port = url.port || (url.protocol === "https:" ? 443 : 80);
  return [`${url.hostname}:${port}`, url.hostname].some((host) => {
    const signed = `${url.protocol}//${host}${url.pathname}${url.search}${fields}`;
    const expected = createHmac("sha1", token).update(signed).digest();
    return given.length === expected.length && timingSafeEqual(given, expected);
  });
}
