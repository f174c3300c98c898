import { expect, test } from "vitest";
import { startResend } from "@/e2e/stand-ins/resend";
import { startTwilio } from "@/e2e/stand-ins/twilio";
import { openTestBed, visitorAt } from "@/lib/testing";
import { drain, openBedFor } from "./testing/outbox";
import { findTrouble } from "./trouble";

const troubleOf = async (visitor) => findTrouble(visitor.context, await visitor.recovery());

test("a failed code lifts the resend wait for the other channel alone, and only once", async () => {
  await using resend = await startResend();
  await using twilio = await startTwilio();
  await using bed = await openBedFor([resend, twilio]);
  resend.failNext("validation_error");
  const visitor = await visitorAt(bed, "reset");
  expect(await visitor.send("sms")).toBe("limit.reached");
  await drain(bed);
  expect(await troubleOf(visitor)).toBe("failed");
  expect([await visitor.send("email"), await visitor.send("sms")]).toEqual(["limit.reached", "ok"]);
  await drain(bed);
  expect(await troubleOf(visitor)).toBeUndefined();
  expect(await visitor.send("email")).toBe("limit.reached");
});

test("a code that is still queued after 20 seconds is late", async () => {
  await using bed = await openTestBed();
  const visitor = await visitorAt(bed, "reset");
  bed.advance({ seconds: 19 });
  expect(await troubleOf(visitor)).toBeUndefined();
  bed.advance({ seconds: 1 });
  expect(await troubleOf(visitor)).toBe("late");
  expect(await visitor.send("sms")).toBe("ok");
});
