import { expect, test } from "vitest";
import { startResend } from "@/e2e/stand-ins/resend";
import { startSmtp } from "@/e2e/stand-ins/smtp";
import { startTwilio } from "@/e2e/stand-ins/twilio";
import { openBedFor } from "@/lib/delivery/testing/outbox";
import { checkProviders } from "./providers";

test("the check passes good settings, names wrong ones, and sends nothing", async () => {
  await using resend = await startResend();
  await using smtp = await startSmtp();
  await using twilio = await startTwilio();
  await using bed = await openBedFor([resend, smtp, twilio]);
  expect(await checkProviders(bed)).toMatchObject(
    ["resend", "smtp", "twilio"].map((name) => ({ name, ok: true })),
  );

  const wrong = {
    RESEND_API_KEY: "re_x",
    SMTP_URL: smtp.env.SMTP_URL.replace("regain", "x"),
    TWILIO_AUTH_TOKEN: "x",
  };
  expect(await checkProviders({ ...bed, env: { ...bed.env, ...wrong } })).toMatchObject(
    Object.keys(wrong).map((name) => ({ ok: false, advice: expect.stringMatching(`refused.*${name}`) })),
  );
  expect([resend.accepted, smtp.accepted, twilio.accepted]).toEqual([[], [], []]);
});

test("an unverified domain and a trial account fail the check", async () => {
  await using resend = await startResend({ domainStatus: "pending" });
  await using twilio = await startTwilio({ accountType: "Trial" });
  await using bed = await openBedFor([resend, twilio]);
  expect(await checkProviders(bed)).toMatchObject([
    { ok: false, advice: expect.stringContaining("Verify example.com") },
    { ok: false, advice: expect.stringContaining("trial") },
  ]);
});

test.each([
  ["SampleBank", {}, false, "cannot reach US or CA"],
  ["SampleBank", { defaultCountry: "GB" }, true, "cannot reach US or CA"],
  ["SampleBank", { defaultCountry: "GB", countries: ["US"] }, false, "cannot reach US"],
  ["SampleBank", { countries: ["GB"] }, true, "^Texts go to numbers in GB.$"],
  ["+12025550100", {}, true, "10DLC"],
  [`MG${"a".repeat(32)}`, {}, true, "10DLC"],
  ["+447400123456", {}, true, "^Texts go to numbers in US, CA, GB.$"],
])("the sender %s with %j passes: %s", async (TWILIO_FROM, sms, ok, advice) => {
  await using twilio = await startTwilio();
  await using bed = await openBedFor([twilio, { env: { TWILIO_FROM } }], { sms });
  expect(await checkProviders(bed)).toMatchObject([{ ok, advice: expect.stringMatching(advice) }]);
});

test("an API key passes although it may not read the account, and a wrong one is named", async () => {
  await using twilio = await startTwilio();
  await using bed = await openBedFor([twilio, { env: { ...twilio.apiKey, TWILIO_AUTH_TOKEN: undefined } }]);
  expect(await checkProviders(bed)).toMatchObject([
    { ok: true, advice: expect.stringContaining("Without TWILIO_AUTH_TOKEN") },
  ]);
  expect(await checkProviders({ ...bed, env: { ...bed.env, TWILIO_API_KEY_SECRET: "x" } })).toMatchObject([
    { ok: false, advice: expect.stringContaining("TWILIO_API_KEY_SECRET") },
  ]);
});
