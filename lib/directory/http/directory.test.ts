import { afterAll, beforeEach, describe, expect, test } from "vitest";
import { settleAbandonedWrites } from "@/lib/flows/passwords/outside-write";
import { newPassword, oldPassword, repeat, Visitor, visitorAt } from "@/lib/testing";
import { addEnrolled, describeDirectory, expectOneReset } from "../testing/contract";
import { openApiFixture } from "../testing/http";
import { connectApi } from "./api";

describeDirectory("HTTP", openApiFixture);

const timeoutSeconds = 2;
let planned = {};
const api = await openApiFixture({
  timeoutSeconds,
  interfere: (call, act) => (planned[call.path.split("/").at(-1)]?.shift() ?? act)(act),
});
const { bed, calls, accepts } = api;
afterAll(api.close);
beforeEach(() => {
  planned = {};
  calls.length = 0;
});

const atReset = async () => visitorAt(bed, "reset", await addEnrolled(api));
const writes = () => calls.filter(({ path }) => path.endsWith("set-password")).map(({ body }) => body);
const planWrites = (...faults) => Object.assign(planned, { "set-password": faults });

describe.each([
  ["a time-out", "hang"],
  ["a dropped connection", "hang-up"],
  ["a 503", { status: 503 }],
])("%s", (_, fault) => {
  const before = () => fault;
  const after = (act) => act().then(before);

  test.each([
    ["before", before],
    ["after", after],
  ])("%s the write is retried with the same key", async (_, once) => {
    const visitor = await atReset();
    planWrites(once);
    expect(await visitor.reset()).toBe("ok");
    expect(writes()).toEqual([writes()[0], writes()[0]]);
    expect(await accepts(visitor.customer, newPassword)).toBe(true);
    await expectOneReset(visitor);
  });

  test("before both writes leaves the password, and the code works later", async () => {
    const visitor = await atReset();
    planWrites(before, before);
    expect(await visitor.reset()).toBe("password.pending");
    expect(await accepts(visitor.customer, oldPassword)).toBe(true);
    bed.advance({ seconds: 2 * timeoutSeconds });
    expect(await visitor.reset()).toBe("ok");
    await expectOneReset(visitor);
  });

  test("after both writes is settled by the password's version", async () => {
    const visitor = await atReset();
    planWrites(after, after);
    expect(await visitor.reset()).toBe("ok");
    await expectOneReset(visitor);
  });
});

test("a refusal of the retry does not hide a first write that landed", async () => {
  const visitor = await atReset();
  planWrites(
    (act) => act().then(() => "hang-up"),
    () => ({ status: 429 }),
  );
  expect(await visitor.reset()).toBe("ok");
  await expectOneReset(visitor);
});

describe("a write that arrives late", () => {
  async function delayWrite() {
    const visitor = await atReset();
    const held = [];
    const hold = (act) => held.push(act) && "hang-up";
    planWrites(hold, hold);
    expect(await visitor.reset()).toBe("password.pending");
    bed.advance({ seconds: 2 * timeoutSeconds });
    return { visitor, arrive: held[0] };
  }

  test("still ends the recovery and tells the customer", async () => {
    const { visitor, arrive } = await delayWrite();
    await arrive();
    await settleAbandonedWrites(bed);
    await expectOneReset(visitor);
  });

  test("cannot overwrite a newer password", async () => {
    const { visitor, arrive } = await delayWrite();
    const password = "a second thought, quite different";
    expect(await visitor.reset({ password })).toBe("ok");
    expect(await arrive()).toEqual({ status: 409 });
    expect(await accepts(visitor.customer, password)).toBe(true);
  });
});

test("the company's refusal is shown, and leaves the code alive", async () => {
  const visitor = await atReset();
  expect(await visitor.reset({ password: `${newPassword} acme` })).toBe("password.refusedBecause");
  expect(visitor.problems[0].values).toEqual({ explanation: "Leave out the company's name." });
  expect(await visitor.reset()).toBe("ok");
});

test.each([
  [{ status: 409 }, "password.notStored"],
  [{ status: 422, json: { explanation: 7 } }, "password.refused"],
  [{ status: 200, json: { page: "Welcome" } }, "password.pending"],
  [{ status: 307, headers: { location: "/regain/set-password" } }, "password.pending"],
])("%j to a write is %s, and is not sent again", async (answer, reason) => {
  const visitor = await atReset();
  planWrites(() => answer);
  expect(await visitor.reset()).toBe(reason);
  expect(writes()).toHaveLength(1);
});

const ana = { id: "7", username: "ana", passwordVersion: "1", disabled: false };

test.each([
  [{ accountNumber: 482913 }, "customers.0.accountNumber"],
  [{ passwordVersion: undefined }, "customers.0.passwordVersion"],
  [{ id: "8" }, "another id"],
  [{ notes: "x".repeat(65_536) }, "over 65536 bytes"],
])("an unfit customer is a fault that names the cause (%#)", async (change, cause) => {
  planned["find-customer"] = [() => ({ status: 200, json: { customers: [{ ...ana, ...change }] } })];
  await expect(bed.directory.findById("7")).rejects.toThrow(cause);
});

test.each([
  [" ANA ", "7"],
  ["aná", undefined],
])("when the API answers %j with ana, the id found is %s", async (username, id) => {
  planned["find-customer"] = [() => ({ status: 200, json: { customers: [ana] } })];
  expect((await bed.directory.findByUsername(username))?.id).toBe(id);
});

test("a password check is never sent twice", async () => {
  planned["verify-password"] = [() => ({ status: 503 })];
  await expect(bed.directory.verifyPassword(ana, oldPassword)).rejects.toThrow("status 503");
  expect(calls).toHaveLength(1);
});

test("a check notices an API that finds a customer under any name", async () => {
  planned["find-customer"] = [() => ({ status: 200, json: { customers: [ana] } })];
  expect((await bed.directory.check())[0].advice).toContain("does not exist");
});

test("a check says what to fix", async () => {
  planned["find-customer"] = [() => ({ status: 401 })];
  planned["verify-password"] = [() => ({ status: 200, json: { valid: true } })];
  expect(await bed.directory.check()).toMatchObject([
    { ok: false, advice: expect.stringContaining("DIRECTORY_SECRET") },
    { ok: false, advice: expect.stringContaining("does not exist") },
  ]);
});

test("a request that is signed with another secret is refused", async () => {
  await using other = await openApiFixture({ secret: bed.env.DIRECTORY_SECRET });
  await expect(other.bed.directory.findById("7")).rejects.toThrow("status 401");
});

test.each([
  [{ DIRECTORY_URL: "http://example.com" }, "DIRECTORY_URL: must be https://"],
  [{ DIRECTORY_SECRET: "short" }, "DIRECTORY_SECRET: must be whsec_"],
  [{ DIRECTORY_URL: undefined }, "DIRECTORY_URL: is not set"],
])("%j is refused at start", (change, problem) => {
  expect(() => connectApi({ ...bed.env, ...change }, { timeoutSeconds })).toThrow(problem);
});

describe("an outage costs no try", () => {
  const failTimes = (count, fault) => Array(count).fill(() => fault);

  test("at step 1 or at sign-in, when the look-up fails", async () => {
    const visitor = new Visitor(bed, await addEnrolled(api));
    planned = { "find-customer": failTimes(40, { status: 503 }) };
    await repeat(10, () => expect(visitor.identify()).rejects.toThrow("503"));
    await repeat(10, () => expect(visitor.signIn(oldPassword)).rejects.toThrow("503"));
    expect([await visitor.identify(), await visitor.signIn(oldPassword)]).toEqual(["ok", "ok"]);
  });

  test.each([
    [503, "ok"],
    [429, "ok"],
    [500, "limit.reached"],
    [401, "limit.reached"],
  ])("unless the fault may be a verdict: after ten of %i, a sign-in is %s", async (status, reply) => {
    const visitor = new Visitor(bed, await addEnrolled(api));
    planned = { "verify-password": failTimes(10, { status }) };
    await repeat(10, () => expect(visitor.signIn(oldPassword)).rejects.toThrow(`${status}`));
    expect(await visitor.signIn(oldPassword)).toBe(reply);
  });
});
