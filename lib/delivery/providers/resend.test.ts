import { expect, onTestFinished, test, vi } from "vitest";
import { startResend } from "@/e2e/stand-ins/resend";
import { notifyEverywhere } from "@/lib/flows/notify";
import { addCustomer, repeat, visitorAt } from "@/lib/testing";
import { handleResendReport } from "../reports/resend";
import { drain, openBedFor, queueCode, readMessages, watchLog } from "../testing/outbox";

async function report(bed, request, change = (body) => body) {
  return handleResendReport(bed, {
    url: request.url,
    headers: request.headers,
    body: change(await request.text()),
  });
}

test.each(["application_error", "concurrent_idempotent_requests", "hang", "accept-then-hang-up"])(
  "after %s the same request is made again, and one email results",
  async (fault) => {
    await using resend = await startResend();
    await using bed = await openBedFor([resend], { timeoutSeconds: 1 });
    resend.failNext(fault);
    const code = await queueCode(bed);
    const [message] = await drain(bed);

    expect(resend.accepted).toMatchObject([{ html: expect.stringContaining(code), id: message.providerId }]);
    expect(resend.accepted[0].text.split("\n")).toContain(code);
    expect(message).toMatchObject({ status: "sent", provider: "resend", failure: null, sealedBody: null });
    expect(resend.calls[0].headers["idempotency-key"]).toBe(message.id);
    expect(resend.calls[1]).toEqual(resend.calls[0]);
  },
);

test.each([
  ["validation_error", "warn"],
  ["invalid_api_key", "error"],
  ["invalid_from_address", "error"],
  ["daily_quota_exceeded", "error"],
])("%s is final, and is logged at %s without the address", async (fault, level) => {
  vi.stubEnv("RESEND_DEBUG", "true");
  const printed = vi.spyOn(console, "error");
  onTestFinished(() => void [vi.unstubAllEnvs(), printed.mockRestore()]);
  await using resend = await startResend();
  await using bed = await openBedFor([resend]);
  const log = watchLog(bed);
  resend.failNext(fault);
  await queueCode(bed);

  expect(await drain(bed)).toMatchObject([{ status: "failed", failure: fault, sealedBody: null }]);
  expect(resend.calls).toHaveLength(1);
  expect(log).toEqual([expect.stringMatching(`^${level} [^@]+${fault}[^@]+$`)]);
  expect(printed).not.toHaveBeenCalled();
});

test("a backlog keeps to the rate limit", async () => {
  await using resend = await startResend({ perSecond: 2 });
  await using bed = await openBedFor([resend]);
  await repeat(5, () => queueCode(bed));
  await drain(bed);
  expect(resend.accepted).toHaveLength(5);
  // One request may be held up on its way, and land in the next second.
  expect(resend.calls.length).toBeLessThanOrEqual(6);
});

test("two instances that together pass the limit lose and repeat nothing", async () => {
  await using resend = await startResend({ perSecond: 2 });
  await using bed = await openBedFor([resend]);
  await using other = await openBedFor([resend], {}, bed.databaseUrl);
  await repeat(6, () => queueCode(bed));
  await Promise.all([drain(bed), drain(other)]);
  expect(new Set(resend.accepted.map(({ to }) => to)).size).toBe(6);
  expect(resend.accepted).toHaveLength(6);
});

test("only a bounce with a good signature fails a sent message", async () => {
  await using resend = await startResend();
  await using bed = await openBedFor([resend]);
  await queueCode(bed);
  await drain(bed);
  const about = (type) => resend.webhook(bed.appUrl, resend.accepted[0], type);

  expect(await report(bed, about("email.delivered"))).toBe("ok");
  const altered = (body) => body.replace("delivered", "bounced");
  expect(await report(bed, about("email.delivered"), altered)).toBe("bad_signature");
  expect(await report(bed, new Request(bed.appUrl))).toBe("bad_signature");
  expect(await report({ ...bed, env: {} }, about("email.bounced"))).toBe("not_configured");
  expect(await readMessages(bed)).toMatchObject([{ status: "sent" }]);

  expect(await report(bed, about("email.bounced"))).toBe("ok");
  expect(await readMessages(bed)).toMatchObject([{ status: "failed", failure: "bounced" }]);
});

test("a bounce that overtakes the answer to the send is not lost", async () => {
  await using resend = await startResend();
  await using bed = await openBedFor([resend]);
  await visitorAt(bed, "reset");
  const realFetch = fetch;
  const slowFetch = vi.spyOn(globalThis, "fetch").mockImplementationOnce(async (...request) => {
    const response = await realFetch(...request);
    await report(bed, resend.webhook(bed.appUrl, resend.accepted[0]));
    return response;
  });
  onTestFinished(() => slowFetch.mockRestore());
  await drain(bed);
  await bed.outbox.close();
  expect(await readMessages(bed)).toMatchObject([{ status: "failed", failure: "bounced", sealedBody: null }]);
});

test.each(["invalid_api_key", "daily_quota_exceeded"])(
  "after %s a notice waits for the operator",
  async (fault) => {
    await using resend = await startResend();
    await using bed = await openBedFor([resend]);
    resend.failNext(fault);
    const context = { ...bed, address: "", language: "en" };
    await notifyEverywhere(context, bed.db, await addCustomer(bed), { kind: "password-changed" });
    expect(await drain(bed)).toMatchObject([{ status: "sent", attempts: 2 }]);
  },
);
