import { expect, test } from "vitest";
import { startTwilio } from "@/e2e/stand-ins/twilio";
import { notifyEverywhere } from "@/lib/flows/notify";
import { addCustomer, race, repeat } from "@/lib/testing";
import { handleTwilioReport } from "../reports/twilio";
import { chargeFor, countSegments } from "../spending";
import { drain, openBedFor, queueCode, readMessages, watchLog } from "../testing/outbox";

test("a text carries the code, and is valid for what is left of the code's life", async () => {
  await using twilio = await startTwilio();
  await using bed = await openBedFor([twilio]);
  const code = await queueCode(bed, "sms");
  bed.advance({ minutes: 4 });
  const [{ providerId: sid }] = await drain(bed);
  expect(twilio.accepted).toMatchObject([
    {
      sid,
      To: "+12025550143",
      From: "+12025550100",
      Body: expect.stringContaining(code),
      ValidityPeriod: "360",
    },
  ]);
});

test.each([20429, 20503])("error %i is retried, and costs nothing of the cap", async (fault) => {
  await using twilio = await startTwilio();
  await using bed = await openBedFor([twilio], { sms: { segmentsPerDay: 1 } });
  twilio.failNext(fault);
  await queueCode(bed, "sms");
  expect(await drain(bed)).toMatchObject([{ status: "sent", attempts: 2 }]);
});

test.each([
  [21211, "warn"],
  [21610, "warn"],
  [21614, "warn"],
  [20003, "error"],
  [21408, "error"],
  [21608, "error"],
])("error %i is final, and is logged at %s without the number", async (fault, level) => {
  await using twilio = await startTwilio();
  await using bed = await openBedFor([twilio]);
  const log = watchLog(bed);
  twilio.failNext(fault);
  await queueCode(bed, "sms");
  expect(await drain(bed)).toMatchObject([{ status: "failed", failure: `twilio_${fault}` }]);
  expect(log).toEqual([expect.stringMatching(`^${level} [^+]+$`)]);
});

test("the cap counts a text that got no answer, stops the rest, and opens again the next day", async () => {
  await using twilio = await startTwilio();
  await using bed = await openBedFor([twilio], { sms: { segmentsPerDay: 2 } });
  twilio.failNext("accept-then-hang-up");
  await repeat(2, () => queueCode(bed, "sms"));
  expect((await drain(bed)).map(({ failure }) => failure)).toEqual([null, "daily_cap"]);
  expect(twilio.accepted).toHaveLength(2);
  bed.advance({ minutes: 12 * 60 });
  expect(await chargeFor(bed, { kind: "code", text: "Hello" })).toBeDefined();
});

test("50 parallel texts cannot pass the cap", async () => {
  await using twilio = await startTwilio();
  await using bed = await openBedFor([twilio], { sms: { segmentsPerDay: 7 } });
  const results = await race(50, async () =>
    (await chargeFor(bed, { kind: "code", text: "Hello" })) ? "sent" : "capped",
  );
  expect(results).toEqual({ sent: 7, capped: 43 });
});

test.each([
  ["a", 160, 1],
  ["a", 161, 2],
  ["é", 307, 3],
  ["€", 81, 2],
  ["ж", 70, 1],
  ["`", 71, 2],
])("%s, %i times, is %i segments", (character, times, segments) => {
  expect(countSegments(character.repeat(times))).toBe(segments);
});

test("only a callback that is signed for APP_URL and this message fails it, whatever host it came by", async () => {
  await using twilio = await startTwilio();
  await using bed = await openBedFor([twilio, { env: { APP_URL: "https://example.com/account-help" } }]);
  await queueCode(bed, "sms");
  const [{ id }] = await drain(bed);
  const [text] = twilio.accepted;
  expect(text.StatusCallback).toBe(`https://example.com/account-help/webhooks/twilio?message=${id}`);
  const url = `http://127.0.0.1/webhooks/twilio?message=${id}`;
  const report = async (request) =>
    handleTwilioReport(bed, { url, headers: request.headers, body: await request.text() });

  expect(await report(twilio.callback(text, "delivered"))).toBe("ok");
  for (const StatusCallback of [url, text.StatusCallback.replace(id, crypto.randomUUID())]) {
    expect(await report(twilio.callback({ ...text, StatusCallback }))).toBe("bad_signature");
  }
  expect(await report(new Request(url))).toBe("bad_signature");
  expect(await readMessages(bed)).toMatchObject([{ status: "sent" }]);

  expect(await report(twilio.callback(text))).toBe("ok");
  expect(await readMessages(bed)).toMatchObject([{ status: "failed", failure: "twilio_30003" }]);
});

test("notices cannot touch the last quarter of the cap, and wait for the next day", async () => {
  await using twilio = await startTwilio();
  await using bed = await openBedFor([twilio], { sms: { segmentsPerDay: 4 } });
  const charge = async (kind) => ((await chargeFor(bed, { kind, text: "Hello" })) ? "sent" : "capped");
  expect(await race(10, () => charge("password-changed"))).toEqual({ sent: 3, capped: 7 });

  const context = { ...bed, address: "", language: "en" };
  await notifyEverywhere(context, bed.db, await addCustomer(bed), { kind: "password-changed" });
  await queueCode(bed, "sms");
  bed.outbox.startWorker();
  await expect
    .poll(() => readMessages(bed))
    .toMatchObject([{ status: "sent" }, { status: "queued", failure: "daily_cap" }]);
  bed.advance({ minutes: 12 * 60 });
  expect(await drain(bed)).toMatchObject([{ status: "sent" }, { status: "sent" }]);
});

async function deliverCallback(bed, request) {
  return handleTwilioReport(bed, { url: request.url, headers: request.headers, body: await request.text() });
}

test.each([
  ["https://example.com", "https://example.com:443", "ok"],
  ["https://example.com:8443", "https://example.com", "ok"],
  ["https://example.com:8443", "https://example.com:8443", "ok"],
  ["https://example.com", "https://example.com:8443", "bad_signature"],
])("at %s, a callback that is signed for %s is %s", async (APP_URL, signedFor, result) => {
  await using twilio = await startTwilio();
  await using bed = await openBedFor([twilio, { env: { APP_URL } }]);
  await queueCode(bed, "sms");
  await drain(bed);
  const [text] = twilio.accepted;
  const StatusCallback = text.StatusCallback.replace(APP_URL, signedFor);
  expect(await deliverCallback(bed, twilio.callback({ ...text, StatusCallback }))).toBe(result);
});

test.each([
  [30034, "+12025550100", "error .* provider needs the operator"],
  [30032, "+18005550100", "error .* provider needs the operator"],
  [21612, "SampleBank", "error .* provider needs the operator"],
  [30003, "+12025550100", "warn .* message not delivered"],
])("a callback with error %i fails a text from %s, and logs %s", async (code, TWILIO_FROM, line) => {
  await using twilio = await startTwilio();
  await using bed = await openBedFor([twilio, { env: { TWILIO_FROM } }]);
  await queueCode(bed, "sms");
  await drain(bed);
  const log = watchLog(bed);
  await deliverCallback(bed, twilio.callback(twilio.accepted[0], "undelivered", code));
  expect(await readMessages(bed)).toMatchObject([{ status: "failed", failure: `twilio_${code}` }]);
  expect(log).toEqual([expect.stringMatching(line)]);
});

test.each([
  ["SampleBank", "error"],
  ["+12025550100", "warn"],
])("error 21612 for the sender %s is logged at %s", async (TWILIO_FROM, level) => {
  await using twilio = await startTwilio();
  await using bed = await openBedFor([twilio, { env: { TWILIO_FROM } }]);
  const log = watchLog(bed);
  twilio.failNext(21612);
  await queueCode(bed, "sms");
  await drain(bed);
  expect(log).toEqual([expect.stringMatching(`^${level} .*twilio_21612`)]);
});

test.each([
  ["with the auth token, it asks for", {}, true],
  ["alone, it does not ask for", { TWILIO_AUTH_TOKEN: undefined }, false],
])("an API key sends a text; %s a callback", async (_, env, hasCallback) => {
  await using twilio = await startTwilio();
  await using bed = await openBedFor([twilio, { env: { ...twilio.apiKey, ...env } }]);
  await queueCode(bed, "sms");
  expect(await drain(bed)).toMatchObject([{ status: "sent" }]);
  expect(atob(twilio.calls[0].headers.authorization.replace("Basic ", ""))).toMatch(/^SK/);
  expect("StatusCallback" in twilio.accepted[0]).toBe(hasCallback);
});
