import { afterAll, describe, expect, test } from "vitest";
import { saveCustomer } from "@/lib/flows/import/save-customer";
import {
  hasPassword,
  newPassword,
  openTestBed,
  repeat,
  visitorAt,
  wrongAnswers,
  wrongCode,
} from "@/lib/testing";
import { resetPassword } from "./reset";
import { abandonRecovery } from "./start-over";
import { readVerifiedState } from "./state";

const bed = await openTestBed();
afterAll(bed.close);

describe.each([
  ["one second before the limit", -1, false],
  ["on the limit", 0, true],
  ["one second past the limit", 1, true],
])("%s", (_, seconds, isOver) => {
  const state = isOver ? "has expired" : "is alive";
  const endReason = isOver ? "recovery.expired" : undefined;

  test(`a recovery left idle for 15 minutes ${state}`, async () => {
    const visitor = await visitorAt(bed, "send");
    bed.advance({ minutes: 15, seconds });
    expect((await visitor.state()).endReason).toBe(endReason);
  });

  test(`a recovery kept busy for 60 minutes ${state}`, async () => {
    const visitor = await visitorAt(bed, "send");
    await repeat(4, () => {
      bed.advance({ minutes: 14 });
      return visitor.send();
    });
    bed.advance({ minutes: 4, seconds });
    expect((await visitor.state()).endReason).toBe(endReason);
  });

  test(`a code of 10 minutes ${state}`, async () => {
    const visitor = await visitorAt(bed, "reset");
    bed.advance({ minutes: 10, seconds });
    expect(await visitor.reset()).toBe(isOver ? "code.expired" : "ok");
  });
});

test("a customer whose try is refused is not idle", async () => {
  const visitor = await visitorAt(bed, "questions");
  bed.advance({ minutes: 14 });
  await visitor.answer(wrongAnswers);
  bed.advance({ minutes: 14 });
  expect(await visitor.answer()).toBe("ok");
});

describe.each([
  ["password changes", { password: "gravel saffron tulip anchor" }],
  ["answers change", { questions: ["Pet?", "Town?"].map((question) => ({ question, answer: "Paris" })) }],
  ["email changes", { email: "moved@example.com" }],
  ["phone changes", { phone: "+12025550199" }],
  ["disabled flag is set", { disabled: true }],
])("when the account's %s", (_, change) => {
  test("its recovery dies", async () => {
    const visitor = await visitorAt(bed, "reset");
    await saveCustomer(bed, { username: visitor.customer.username, ...change });
    expect(await visitor.state()).toEqual({ stage: "identity", endReason: "recovery.ended" });
  });

  test("a step 4 that is already under way stores nothing", async () => {
    const visitor = await visitorAt(bed, "reset");
    const [asRead, code] = [await visitor.recovery(), await visitor.code()];
    await saveCustomer(bed, { username: visitor.customer.username, ...change });
    await resetPassword(visitor.context, asRead, {
      code,
      password: newPassword,
      confirmPassword: newPassword,
    });
    expect(await hasPassword(bed, visitor.customer, newPassword)).toBe(false);
  });
});

test("undoing a change does not bring a recovery back", async () => {
  const visitor = await visitorAt(bed, "reset");
  const { username, email } = visitor.customer;
  await saveCustomer(bed, { username, email: "moved@example.com" });
  await saveCustomer(bed, { username, email });
  expect((await visitor.state()).endReason).toBe("recovery.ended");
});

test("a change to another detail leaves the recovery alive", async () => {
  const visitor = await visitorAt(bed, "reset");
  await saveCustomer(bed, { username: visitor.customer.username, postalCode: "10001" });
  expect(await visitor.reset()).toBe("ok");
});

test("a stranger's attempts never end the owner's recovery", async () => {
  const owner = await visitorAt(bed, "reset");
  const stranger = await visitorAt(bed, "reset", owner.customer);
  await repeat(6, () => stranger.reset({ code: wrongCode }));
  await stranger.identify();
  await repeat(6, () => stranger.answer(wrongAnswers));
  await abandonRecovery(stranger.context, stranger.token, (await stranger.recovery()).id);
  await repeat(11, () => stranger.identify({ lastName: "Other" }));
  expect(await owner.reset()).toBe("ok");
});

test("a token without a row stands at step 1", async () => {
  expect(await readVerifiedState(bed, "never issued")).toEqual({
    stage: "identity",
    endReason: "recovery.expired",
  });
});
