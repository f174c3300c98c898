import { createHmac, timingSafeEqual } from "node:crypto";
import type { BaseServices } from "@/lib/base/services";
import { basePathOf } from "@/lib/rules/base-path";
import { markUndelivered, type Report, type ReportResult } from "./report";

export function callbackUrl(appUrl: URL, messageId: string): URL {
  return new URL(
    `${basePathOf(appUrl)}/webhooks/twilio?${new URLSearchParams({ message: messageId })}`,
    appUrl,
  );
}

export async function handleTwilioReport(
  base: BaseServices,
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
    await markUndelivered(base, { id, provider: "twilio", failure: code ? `twilio_${code}` : status });
  }
  return "ok";
}

/** Twilio signs the URL, with or without its port, followed by each field's name and value in order of name. */
function isSigned(token: string, url: URL, form: URLSearchParams, signature: string): boolean {
  form.sort();
  const fields = [...form].flat().join("");
  const given = Buffer.from(signature, "base64");
  return [url.host, url.hostname].some((host) => {
    const signed = `${url.protocol}//${host}${url.pathname}${url.search}${fields}`;
    const expected = createHmac("sha1", token).update(signed).digest();
    return given.length === expected.length && timingSafeEqual(given, expected);
  });
}
