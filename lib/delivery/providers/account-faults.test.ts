import { expect, onTestFinished, test, vi } from "vitest";
import { startResend } from "@/e2e/stand-ins/resend";
import { startSmtp } from "@/e2e/stand-ins/smtp";
import { runChores } from "@/lib/operation/chores";
import { visitorAt } from "@/lib/testing";
import { handleResendReport } from "../reports/resend";
import { wipeKeptBodies } from "../store";
import { drain, openBedFor, queueCode, readMessages, watchLog } from "../testing/outbox";
import { findTrouble } from "../trouble";

const keeping = { keepSentMinutes: 10 };

async function reportFailure(bed, resend, reason = "reached_daily_quota") {
  const request = resend.webhook(bed.appUrl, resend.accepted.at(-1), "email.failed", reason);
  await handleResendReport(bed, { url: request.url, headers: request.headers, body: await request.text() });
}

test.each([
  ["reached_daily_quota", "failed_quota", "error .* provider needs the operator"],
  ["invalid_api_key", "failed_key", "error .* provider needs the operator"],
  ["The example.com domain is not verified", "failed_domain", "error .* provider needs the operator"],
  ["invalid_recipient_domain", "failed", "warn .* message not delivered"],
  ["Refused ana@key.example.com", "failed", "warn .* message not delivered"],
])("email.failed for %j is stored as %s, and logged once", async (reason, failure, line) => {
  await using resend = await startResend();
  await using bed = await openBedFor([resend], keeping);
  await queueCode(bed);
  expect(await drain(bed)).toMatchObject([{ status: "sent", sealedBody: null }]);
  const log = watchLog(bed);
  await reportFailure(bed, resend, reason);
  await reportFailure(bed, resend, reason);
  expect(await readMessages(bed)).toMatchObject([{ status: "failed", failure }]);
  expect(log).toEqual([expect.stringMatching(line)]);
});

test("after a fault of the account, every instance tries the backup first for an hour", async () => {
  await using resend = await startResend();
  await using smtp = await startSmtp();
  await using told = await openBedFor([resend, smtp]);
  await using other = await openBedFor([resend, smtp], {}, told.databaseUrl);
  const providerAfter = async (time) => {
    other.advance(time);
    await queueCode(other);
    return (await drain(other)).at(-1).provider;
  };
  expect(await providerAfter({})).toBe("resend");
  expect(await readMessages(told)).toMatchObject([{ sealedBody: null }]);
  await reportFailure(told, resend);
  expect(await providerAfter({ minutes: 59, seconds: 59 })).toBe("smtp");
  expect(await providerAfter({ seconds: 1 })).toBe("resend");
});

test("a kept email goes to the backup once, and never back to Resend", async () => {
  await using resend = await startResend();
  await using smtp = await startSmtp();
  await using bed = await openBedFor([resend, smtp], keeping);
  const visitor = await visitorAt(bed, "reset");
  const code = await visitor.code();
  await drain(bed);
  bed.advance({ seconds: 1 });
  smtp.failNext("greylisted");
  await Promise.all([reportFailure(bed, resend), reportFailure(bed, resend)]);

  expect(await drain(bed)).toMatchObject([
    { status: "failed", provider: "resend", sealedBody: null },
    { status: "sent", provider: "smtp", sealedBody: null },
  ]);
  expect(smtp.accepted).toMatchObject([{ to: visitor.customer.email, text: expect.stringContaining(code) }]);
  expect(findTrouble(bed, await visitor.recovery())).toBeUndefined();
});

test.each([
  ["the fault is its recipient's", "invalid_recipient", 0],
  ["its code has expired", "reached_daily_quota", 10],
])("a kept email is not sent again if %s", async (_, reason, minutes) => {
  await using resend = await startResend();
  await using smtp = await startSmtp();
  await using bed = await openBedFor([resend, smtp], { keepSentMinutes: 60 });
  await queueCode(bed);
  await drain(bed);
  bed.advance({ minutes });
  await reportFailure(bed, resend, reason);
  expect((await drain(bed)).filter(({ sealedBody }) => sealedBody)).toEqual([]);
  expect(smtp.accepted).toEqual([]);
});

test("a fault that overtakes the answer to the send goes to the backup, with no need to keep anything", async () => {
  await using resend = await startResend();
  await using smtp = await startSmtp();
  await using bed = await openBedFor([resend, smtp]);
  const code = await queueCode(bed);
  const realFetch = fetch;
  const slowFetch = vi.spyOn(globalThis, "fetch").mockImplementationOnce(async (...request) => {
    const response = await realFetch(...request);
    await reportFailure(bed, resend);
    return response;
  });
  onTestFinished(() => slowFetch.mockRestore());
  await drain(bed);
  expect(smtp.accepted).toMatchObject([{ text: expect.stringContaining(code) }]);
});

test("a chore wipes a kept body when its time is up", async () => {
  await using resend = await startResend();
  await using smtp = await startSmtp();
  await using bed = await openBedFor([resend, smtp], keeping);
  await queueCode(bed);
  await drain(bed);
  bed.advance({ minutes: 9, seconds: 59 });
  await wipeKeptBodies(bed);
  expect(await readMessages(bed)).toMatchObject([{ sealedBody: expect.any(String) }]);

  bed.advance({ seconds: 1 });
  await runChores(bed, AbortSignal.timeout(0));
  expect(await readMessages(bed)).toMatchObject([{ status: "sent", sealedBody: null }]);
});
