import { expect, test } from "vitest";
import { startTwilio } from "@/e2e/stand-ins/twilio";
import { configSchema } from "@/lib/base/config/config";
import { addCustomer, visitorAt } from "@/lib/testing";
import { phoneRulesOf, toAllowedNumber } from "./phone";
import { openBedFor } from "./testing/outbox";

test.each([
  ["+1 202 555 0143", {}, "+12025550143"],
  ["(202) 555-0143", {}, "+12025550143"],
  ["+1 613 555 0143", {}, "+16135550143"],
  ["+1 876 555 0143", {}, undefined],
  ["+44 7700 900123", {}, undefined],
  ["07700 900123", { defaultCountry: "GB" }, "+447700900123"],
  ["+1 202 555 0143", { countries: ["GB"] }, undefined],
  ["202 555 0143 ext. 7", {}, undefined],
  ["555 01", {}, undefined],
  ["none", {}, undefined],
])("%s under %j is texted as %s", (onFile, sms, number) => {
  const rules = phoneRulesOf({ config: configSchema.parse({ delivery: { sms } }), env: {} });
  expect(toAllowedNumber(onFile, rules)).toBe(number);
});

test("the sender's own country is allowed by default", () => {
  const rules = phoneRulesOf({ config: configSchema.parse({}), env: { TWILIO_FROM: "+442079460123" } });
  expect(rules.countries).toEqual(["US", "CA", "GB"]);
});

test("a number outside the allow-list is not offered", async () => {
  await using twilio = await startTwilio();
  await using bed = await openBedFor([twilio]);
  const visitor = await visitorAt(bed, "send", await addCustomer(bed, { phone: "+18765550143" }));
  expect(await visitor.send("sms")).toBe("channel.unavailable");
});
