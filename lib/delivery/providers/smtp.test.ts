import { expect, test } from "vitest";
import { startResend } from "@/e2e/stand-ins/resend";
import { startSmtp } from "@/e2e/stand-ins/smtp";
import { visitorAt } from "@/lib/testing";
import { drain, openBedFor, queueCode, readMessages, watchLog } from "../testing/outbox";
import { readSmtpUrl } from "./smtp";

test.each(["starttls", "implicit"])("the password and the code go over TLS (%s)", async (tls) => {
  await using smtp = await startSmtp({ tls });
  await using bed = await openBedFor([smtp]);
  const code = await queueCode(bed);
  expect(await drain(bed)).toMatchObject([{ status: "sent", provider: "smtp" }]);
  expect(smtp.accepted).toMatchObject([{ overTls: true, text: expect.stringContaining(`\n${code}\n`) }]);
  expect(smtp.logins).toEqual([{ overTls: true }]);
});

test.each([
  ["an untrusted certificate", "starttls", ""],
  ["no TLS where it is required", "none", "?requireTLS=true"],
])("a server with %s gets no password", async (_, tls, option) => {
  await using smtp = await startSmtp({ tls });
  await using bed = await openBedFor([{ env: { ...smtp.env, SMTP_URL: smtp.env.SMTP_URL + option } }]);
  await queueCode(bed);
  bed.outbox.startWorker();
  await expect.poll(() => readMessages(bed)).toMatchObject([{ status: "queued", failure: "tls" }]);
  expect(smtp.logins).toEqual([]);
});

test.each([
  ["smtp://ana:secret@mail.example.com", true],
  ["smtp://ana:secret@mail.example.com?ignoreTLS=true", true],
  ["smtp://ana:secret@127.0.0.1.example.com", true],
  ["smtp://ana%40example.com@mail.example.com", true],
  ["smtp://ana:secret@[::1]:25", false],
  ["smtp://mail.example.com:25", false],
])("%s requires TLS: %s", (url, requireTLS) => {
  expect(readSmtpUrl(url)).toMatchObject({ requireTLS, ignoreTLS: false });
});

test.each([
  ["greylisted", 1],
  ["hang", 1],
  ["accept-then-hang-up", 2],
])("after %s the email is sent again under the same Message-ID", async (fault, copies) => {
  await using smtp = await startSmtp();
  await using bed = await openBedFor([smtp], { timeoutSeconds: 3 });
  smtp.failNext(fault);
  await queueCode(bed);
  const [{ id }] = await drain(bed);
  expect(smtp.accepted.map(({ messageId }) => messageId)).toEqual(Array(copies).fill(`<${id}@example.com>`));
});

test.each([
  ["no-such-user", "warn", "smtp_550"],
  ["relay-denied", "error", "smtp_554"],
])("%s is final, and is logged at %s without the address", async (fault, level, failure) => {
  await using smtp = await startSmtp();
  await using bed = await openBedFor([smtp]);
  const log = watchLog(bed);
  smtp.failNext(fault);
  await queueCode(bed);
  expect(await drain(bed)).toMatchObject([{ status: "failed", failure }]);
  expect(log).toEqual([expect.stringMatching(`^${level} [^@]+$`)]);
});

test.each([
  ["resend", "application_error", "smtp"],
  ["resend", "daily_quota_exceeded", "smtp"],
  ["smtp", "busy", "resend"],
])(
  "when %s answers %s, %s sends this email and is tried first for the next",
  async (first, fault, backup) => {
    await using smtp = await startSmtp();
    await using resend = await startResend();
    await using bed = await openBedFor([smtp, resend], { emailFirst: first });
    ({ smtp, resend })[first].failNext(fault);
    await queueCode(bed);
    await drain(bed);
    await (await visitorAt(bed, "send")).send();
    expect(await drain(bed)).toMatchObject(Array(2).fill({ status: "sent", provider: backup, attempts: 1 }));
  },
);

test("a code that dies while the first provider hangs does not go to the backup", async () => {
  await using smtp = await startSmtp();
  await using resend = await startResend();
  await using bed = await openBedFor([smtp, resend], { timeoutSeconds: 2 });
  resend.failNext("hang");
  await queueCode(bed);
  bed.outbox.startWorker();
  await expect.poll(() => resend.calls).toHaveLength(1);
  bed.advance({ minutes: 10 });
  expect(await drain(bed)).toMatchObject([{ status: "failed", failure: "timeout", sealedBody: null }]);
  expect(smtp.accepted).toEqual([]);
});
