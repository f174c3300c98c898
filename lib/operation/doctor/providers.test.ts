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
