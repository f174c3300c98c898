import { expect, test } from "vitest";
import { startRefusingRelay, startSmtp } from "@/e2e/stand-ins/smtp";
import { checkProviders } from "@/lib/operation/doctor/providers";
import { drain, openBedFor, queueCode, readMessages, watchLog } from "../testing/outbox";
import { chooseGreetingName } from "./smtp-greeting";

test.each([
  ["web1.example.net", "https://recover.example.org", "web1.example.net"],
  ["3f2a9c1b7d4e", "https://recover.example.org:8443/help", "recover.example.org"],
  ["localhost.localdomain", "https://recover.example.org", "recover.example.org"],
  ["3f2a9c1b7d4e", "http://127.0.0.1", "example.com"],
  ["3f2a9c1b7d4e", "http://localhost", "example.com"],
])("the machine %s, serving %s, greets as %s", (machine, appUrl, name) => {
  expect(chooseGreetingName(machine, new URL(appUrl), "Bank <help@example.com>")).toBe(name);
});

test.each([
  [{}, /^[\w.-]+\.[a-z]+$/],
  [{ SMTP_HELO_NAME: "mailer.example.net" }, /^mailer\.example\.net$/],
])("with %j the server is greeted by a host name", async (env, name) => {
  await using smtp = await startSmtp();
  await using bed = await openBedFor([smtp, { env }]);
  await queueCode(bed);
  await drain(bed);
  expect(smtp.accepted).toMatchObject([{ greeting: expect.stringMatching(name) }]);
});

test.each([
  ["421 4.7.0 Try again later, closing connection. (EHLO)", "queued", "smtp_greeting_421"],
  ["550 5.7.1 Invalid host name", "failed", "smtp_greeting_550"],
])("the answer %j to the greeting is reported as that", async (refusal, status, failure) => {
  await using relay = await startRefusingRelay(refusal);
  await using bed = await openBedFor([relay, { env: { SMTP_HELO_NAME: "mailer.example.net" } }]);
  const log = watchLog(bed);
  await queueCode(bed);
  bed.outbox.startWorker();
  await expect.poll(() => readMessages(bed)).toMatchObject([{ status, failure }]);
  expect(log[0]).toMatch(/^error .* provider needs the operator/);
  expect(await checkProviders(bed)).toMatchObject([
    {
      ok: false,
      advice: expect.stringMatching(/refused the greeting "EHLO mailer.example.net".*SMTP_HELO_NAME/),
    },
  ]);
});

test("a refusal of the greeting that is held back is not blamed on the recipient", async () => {
  await using smtp = await startSmtp();
  await using bed = await openBedFor([smtp]);
  smtp.failNext("bad-greeting");
  await queueCode(bed);
  expect(await drain(bed)).toMatchObject([{ status: "failed", failure: "smtp_greeting_504" }]);
});
