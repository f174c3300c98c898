import { expect, test } from "vitest";
import { findMissingProvider } from "./delivery";
import { readSettings } from "./read-settings";

test.each([
  [{ SMTP_URL: "smtp://127.0.0.1" }, "MAIL_FROM: is needed"],
  [{ SMTP_URL: "smtp://127.0.0.1?tls.rejectUnauthorized=false" }, "SMTP_URL: must be"],
  [{ SMTP_URL: "smtp://ana:100%@127.0.0.1" }, "SMTP_URL: must be"],
  [{ TWILIO_ACCOUNT_SID: "AC1" }, "TWILIO_FROM: is needed"],
  [{ TWILIO_ACCOUNT_SID: "AC1", TWILIO_FROM: "+12025550100" }, "TWILIO_AUTH_TOKEN: is needed"],
  [{ TWILIO_API_KEY_SID: "SK1" }, "TWILIO_API_KEY_SECRET: is needed"],
  [{ TWILIO_API_KEY_SID: "AC1" }, "TWILIO_API_KEY_SID: must be"],
  [{ SMTP_HELO_NAME: "example.com\r\nRSET" }, "SMTP_HELO_NAME: must be"],
  [{ SMTP_OAUTH_REFRESH_TOKEN: "token" }, "SMTP_OAUTH_TOKEN_URL: is needed"],
  [{ SMTP_OAUTH_TOKEN_URL: "http://example.com" }, "SMTP_OAUTH_TOKEN_URL: must be https://"],
  [{ SMTP_OAUTH_CLIENT_ID: "regain", SMTP_URL: "smtp://127.0.0.1" }, "SMTP_URL: needs the mailbox"],
  [{ WEBHOOK_URL: "https://example.com" }, "WEBHOOK_SECRET: is needed"],
  [{ WEBHOOK_URL: "http://example.com" }, "WEBHOOK_URL: must be https://"],
  [{ RESEND_BASE_URL: "http://example.com" }, "RESEND_BASE_URL: must be https://"],
  [{ TWILIO_BASE_URL: "http://example.com" }, "TWILIO_BASE_URL: must be https://"],
  [{ WEBHOOK_SECRET: "whsec_c2hvcnQ=" }, "WEBHOOK_SECRET: must be"],
])("%j is refused: %s", (variables, problem) => {
  expect(() => readSettings("demo", variables)).toThrow(problem);
});

test("an API key stands in for Twilio's auth token", () => {
  const key = { TWILIO_API_KEY_SID: "SK1", TWILIO_API_KEY_SECRET: "secret" };
  expect(
    readSettings("demo", { ...key, TWILIO_ACCOUNT_SID: "AC1", TWILIO_FROM: "+12025550100" }).env,
  ).toMatchObject(key);
});

test.each(["RESEND_API_KEY", "SMTP_URL", "TWILIO_ACCOUNT_SID"])("%s is provider enough", (name) => {
  expect(findMissingProvider({ [name]: "set" })).toEqual([]);
});
