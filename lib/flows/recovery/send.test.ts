import { afterAll, expect, test } from "vitest";
import { addCustomer, openTestBed, race, readQueued, repeat, visitorAt, wrongCode } from "@/lib/testing";
import { sendCode } from "./send";

const bed = await openTestBed();
afterAll(bed.close);

function resend(visitor) {
  bed.advance({ seconds: 30 });
  return visitor.send();
}

test.each([
  ["email", "email"],
  ["sms", "phone"],
])("R5: a code of 8 characters goes by %s to the address on file", async (channel, detail) => {
  const visitor = await visitorAt(bed, "send");
  expect(await visitor.send(channel)).toBe("ok");
  expect(await readQueued(bed, visitor.customer.id)).toMatchObject([
    { channel, to: visitor.customer[detail], kind: "code", code: expect.stringMatching(/^\w{4}-\w{4}$/) },
  ]);
  expect(await visitor.reset()).toBe("ok");
});

test("R5: no code goes to an address that was typed, or by a channel that is not on file", async () => {
  const visitor = await visitorAt(bed, "questions", await addCustomer(bed, { phone: undefined }));
  await visitor.identify({ email: "typed@example.com" });
  await visitor.answer();
  expect(await visitor.send("typed@example.com")).toBe("channel.unavailable");
  expect(await visitor.send("sms")).toBe("channel.unavailable");
  await visitor.send("email");
  expect(await readQueued(bed, visitor.customer.id)).toMatchObject([{ to: visitor.customer.email }]);
});

test("a resend must wait 30 seconds, and says for how long", async () => {
  const visitor = await visitorAt(bed, "reset");
  bed.advance({ seconds: 29 });
  await visitor.send();
  expect(visitor.problems).toEqual([{ reason: "limit.reached", values: { unit: "second", wait: 1 } }]);
  bed.advance({ seconds: 1 });
  expect(await visitor.send()).toBe("ok");
});

test("an earlier code keeps working after a resend", async () => {
  const visitor = await visitorAt(bed, "reset");
  const earlier = await visitor.code();
  await resend(visitor);
  expect(await visitor.code()).not.toBe(earlier);
  expect(await visitor.reset({ code: earlier })).toBe("ok");
});

test("a resend restores no tries", async () => {
  const visitor = await visitorAt(bed, "reset");
  await repeat(4, () => visitor.reset({ code: wrongCode }));
  expect(await resend(visitor)).toBe("ok");
  await visitor.reset({ code: wrongCode });
  expect(visitor.problems).toMatchObject([{ reason: "code.wrong", values: { triesLeft: 0 } }]);
  expect([await resend(visitor), await visitor.reset()]).toEqual(["limit.reached", "limit.reached"]);
});

test("an account gets 5 codes an hour, across its recoveries", async () => {
  const first = await visitorAt(bed, "send");
  expect(await repeat(5, () => resend(first))).toEqual(Array(5).fill("ok"));
  const second = await visitorAt(bed, "send", first.customer);
  expect(await second.send()).toBe("limit.reached");
  bed.advance({ minutes: 57, seconds: 59 });
  const third = await visitorAt(bed, "send", first.customer);
  expect(await third.send()).toBe("limit.reached");
  bed.advance({ seconds: 1 });
  expect(await third.send()).toBe("ok");
});

test("a second click succeeds and sends nothing more", async () => {
  const visitor = await visitorAt(bed, "reset");
  const outcome = await sendCode(visitor.context, await visitor.recovery(), {
    channel: "email",
    codesSent: 0,
  });
  expect(outcome).toEqual({ ok: true });
  expect(await readQueued(bed, visitor.customer.id)).toHaveLength(1);
});

test("50 parallel requests send one code, and count as one", async () => {
  const visitor = await visitorAt(bed, "send");
  await race(50, () => visitor.send());
  expect(await readQueued(bed, visitor.customer.id)).toHaveLength(1);
  expect(await repeat(5, () => resend(visitor))).toEqual(["ok", "ok", "ok", "ok", "limit.reached"]);
});

test("after ten codes by text in a day, the customer is pointed to email", async () => {
  await using bed = await openTestBed();
  const { customer } = await visitorAt(bed, "identity");
  await repeat(10, async () => {
    await (await visitorAt(bed, "send", customer)).send("sms");
    bed.advance({ minutes: 20 });
  });
  const visitor = await visitorAt(bed, "send", customer);
  expect([await visitor.send("sms"), await visitor.send("email")]).toEqual(["channel.usedUp", "ok"]);
});

test("a code works for as long as its message says, which is never past the recovery's hour", async () => {
  await using bed = await openTestBed({ config: { code: { minutes: 30 } } });
  const [idle, late] = [await visitorAt(bed, "reset"), await visitorAt(bed, "reset")];
  expect(await idle.reset({ code: wrongCode })).toBe("code.wrong");
  bed.advance({ minutes: 29 });
  expect([await idle.reset(), await late.send()]).toEqual(["ok", "ok"]);
  bed.advance({ minutes: 19 });
  await late.send();
  expect((await readQueued(bed, late.customer.id)).at(-1).text).toContain("12 minutes");
  bed.advance({ minutes: 11, seconds: 59 });
  expect(await late.reset()).toBe("ok");
});
