import { afterAll, expect, test, vi } from "vitest";
import { addCustomer, newPassword, oldPassword, openTestBed, Visitor, visitorAt } from "@/lib/testing";
import { hintStrength } from "./hint";

const bed = await openTestBed({ config: { password: { history: 3, require: ["lowercase"] } } });
afterAll(bed.close);

const hint = ({ token }, password = newPassword, services = bed) =>
  hintStrength(services, { cookie: "recovery", token }, password);

test.each(["identity", "questions", "send", "done"])("a visitor at %s gets no hint", async (step) => {
  expect(await hint(await visitorAt(bed, step))).toBeUndefined();
});

test("a signed-in customer gets a hint, and one who may only enrol does not", async () => {
  const visitor = new Visitor(bed, await addCustomer(bed));
  const ask = () => hintStrength(bed, { cookie: "session", token: visitor.sessionToken }, newPassword);
  expect(await ask()).toBeUndefined();
  await visitor.signIn(oldPassword);
  expect(await ask()).toBe("strong");
  await bed.db.$client`update regain.sessions set scope = 'enrol' where account_id = ${visitor.customer.id}`;
  expect(await ask()).toBeUndefined();
});

test.each([
  ["to be or not to be", "weak", "password.common"],
  ["Regain password 2030", "weak", "password.company"],
  ["GRAVEL SAFFRON TULIP ANCHOR", undefined, "password.needsLowercase"],
  ["x".repeat(257), undefined, "password.tooLong"],
  ["purple monkey dragon", "fair", "ok"],
  [newPassword, "strong", "ok"],
])("the hint and the refusal agree on %j", async (password, strength, reply) => {
  const visitor = await visitorAt(bed, "reset");
  expect([await hint(visitor, password), await visitor.reset({ password })]).toEqual([strength, reply]);
});

test("a hint changes nothing, and consults neither the history nor the breach check", async () => {
  const visitor = await visitorAt(bed, "reset");
  const before = [await visitor.recovery(), await visitor.audit()];
  const password = {
    ...bed.config.password,
    breached: { check: true, timeoutSeconds: 1, whenDown: "refuse" },
  };
  using fetched = vi.spyOn(globalThis, "fetch").mockRejectedValue(new Error("No request may be made"));
  bed.advance({ minutes: 1 });
  expect(await hint(visitor, oldPassword, { ...bed, config: { ...bed.config, password } })).toMatch(
    /fair|strong/,
  );
  expect(fetched).not.toHaveBeenCalled();
  expect([await visitor.recovery(), await visitor.audit()]).toEqual(before);
});

test("an account gets 120 hints a minute, and running out stops nothing else", async () => {
  const [visitor, other] = [await visitorAt(bed, "reset"), await visitorAt(bed, "reset")];
  for (let asked = 1; asked < 120; asked++) await hint(visitor, "short");
  expect(await hint(visitor)).toBe("strong");
  bed.advance({ seconds: 59 });
  expect([await hint(visitor), await hint(other)]).toEqual(["tooMany", "strong"]);
  bed.advance({ seconds: 1 });
  expect(await hint(visitor)).toBe("strong");
  expect(await visitor.reset()).toBe("ok");
});
