import { afterAll, expect, test } from "vitest";
import { identityFields } from "@/lib/rules/identity/fields";
import { addCustomer, oldPassword, openTestBed, race, repeat, Visitor, visitorAt } from "@/lib/testing";

const bed = await openTestBed({ config: { identity: { fields: [...identityFields] } } });
afterAll(bed.close);

const mismatch = { accountNumber: "99999999" };

test("R1: step 1 takes all nine kinds of hard data, however they are spelt", async () => {
  const visitor = await visitorAt(bed, "identity");
  const { username, email } = visitor.customer;
  const reply = await visitor.identify({
    username: ` ${username.toUpperCase()} `,
    email: email.toUpperCase(),
    lastName: "mueller ruiz",
    "dateOfBirth.month": "March",
    accountNumber: "0048 2913",
    customerNumber: "c771204",
    ssn: "000123456",
    postalCode: "02139-4307",
    streetNumber: "12 b",
  });
  expect(reply).toBe("ok");
  expect((await visitor.state()).stage).toBe("questions");
});

test.each([
  ["username", "nobody"],
  ["email", "other@example.com"],
  ["lastName", "Ruiz"],
  ["dateOfBirth.day", "26"],
  ["accountNumber", "482913"],
  ["customerNumber", "C-771205"],
  ["ssn", "000-12-3457"],
  ["postalCode", "2139"],
  ["streetNumber", "12"],
])("R2: a wrong %s gets the one generic message", async (name, value) => {
  const visitor = await visitorAt(bed, "identity");
  await visitor.identify({ [name]: value });
  expect(visitor.problems).toEqual([{ reason: "identity.mismatch" }]);
  expect(visitor.token).toBeUndefined();
});

test.each([
  ["a disabled account", { disabled: true }],
  ["a blank for a detail that is not on file", { ssn: undefined }],
])("R2: %s gets the one generic message", async (_, details) => {
  const visitor = new Visitor(bed, await addCustomer(bed, details));
  await visitor.identify();
  expect(visitor.problems).toEqual([{ reason: "identity.mismatch" }]);
});

test("an impossible date is named as such, whether or not the username exists", async () => {
  const visitor = await visitorAt(bed, "identity");
  expect(await visitor.identify({ "dateOfBirth.day": "32" })).toBe("dateOfBirth.invalid");
  expect(await visitor.identify({ "dateOfBirth.day": "32", username: "nobody" })).toBe("dateOfBirth.invalid");
});

test("an unknown username is throttled exactly like a known one", async () => {
  const visitor = await visitorAt(bed, "identity");
  const guess = (username) =>
    repeat(11, async () => {
      await visitor.identify({ ...mismatch, username });
      return visitor.problems;
    });
  const known = await guess(visitor.customer.username);
  expect(known.slice(9)).toEqual([
    [{ reason: "identity.mismatch" }],
    [{ reason: "limit.reached", values: { unit: "minute", wait: 15 } }],
  ]);
  expect(await guess("never-registered")).toEqual(known);
});

test("50 parallel mismatches get 10 comparisons, and respelling the username buys no more", async () => {
  const visitor = await visitorAt(bed, "identity");
  expect(await race(50, () => visitor.identify(mismatch))).toEqual({
    "identity.mismatch": 10,
    "limit.reached": 40,
  });
  expect(await visitor.identify({ username: ` ${visitor.customer.username.toUpperCase()}` })).toBe(
    "limit.reached",
  );
});

test("matches use up no tries", async () => {
  const visitor = await visitorAt(bed, "identity");
  expect(await repeat(12, () => visitor.identify())).toEqual(Array(12).fill("ok"));
});

test("a new recovery replaces the one that this browser held, and no other", async () => {
  const visitor = await visitorAt(bed, "send");
  const elsewhere = await visitorAt(bed, "send", visitor.customer);
  const earlierToken = visitor.token;
  await visitor.identify();
  visitor.token = earlierToken;
  expect(await visitor.state()).toEqual({ stage: "identity", endReason: "recovery.ended" });
  expect((await elsewhere.state()).stage).toBe("send");
});

test("a paused stranger does not keep the owner from recovering or signing in", async () => {
  const stranger = await visitorAt(bed, "identity");
  await race(120, () => stranger.identify(mismatch));
  expect(await stranger.identify()).toBe("limit.reached");
  expect(await stranger.signIn(oldPassword)).toBe("ok");
  expect(await new Visitor(bed, stranger.customer).identify()).toBe("ok");
});
