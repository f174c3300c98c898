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
  ["+1 787 555 0143", {}, "+17875550143"],
  ["(939) 555-0143", {}, "+19395550143"],
  ["+1 340 555 0143", {}, "+13405550143"],
  ["+1 671 555 0143", { countries: ["US"] }, "+16715550143"],
  ["+1 670 555 0143", {}, "+16705550143"],
  ["+1 684 555 0143", {}, "+16845550143"],
  ["+1 787 555 0143", { countries: ["CA"] }, undefined],
  ["+1 202 555 0143", { countries: ["PR"] }, undefined],
  ["+52 1 55 5555 0123", { countries: ["MX"] }, "+525555550123"],
  ["011 52 1 55 5555 0123", { countries: ["MX"] }, "+525555550123"],
  ["044 55 5555 0123", { defaultCountry: "MX" }, "+525555550123"],
  ["01 55 5555 0123", { defaultCountry: "MX" }, "+525555550123"],
  ["+52 1 55 5555 0123 ext. 7", { countries: ["MX"] }, undefined],
  ["\u202a＋1 202\u200e 555\u00a00143\u202c", {}, "+12025550143"],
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
