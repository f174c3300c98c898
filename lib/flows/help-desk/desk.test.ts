import { eq } from "drizzle-orm";
import { afterAll, expect, test } from "vitest";
import { auditEvents, messages, passes } from "@/db/schema";
import {
  addCustomer,
  oldPassword,
  openTestBed,
  repeat,
  Visitor,
  visitorAt,
  wrongAnswers,
} from "@/lib/testing";
import { showHistory } from "./history";
import { givePass } from "./pass";
import { unpause } from "./unpause";

const two = { max: 2 };
const limits = {
  mismatchesPerUsernameAndAddress: two,
  mismatchesPerAddress: { max: 4 },
  wrongAnswersPerAccount: two,
  wrongPasswordsPerUsername: two,
};
const bed = await openTestBed({ config: { limits } });
afterAll(bed.close);
const staff = { actor: "Dana", systemUser: "desk" };
const desk = { ...bed, staff };

const mismatch = (visitor, times) => repeat(times, () => visitor.identify({ lastName: "Other" }));
const pausesOf = async ({ customer }) => (await showHistory(desk, customer.username)).pauses;
const warningsFor = async ({ username }, at = desk) => (await givePass(at, username)).warnings;
const failMessages = (accountId) =>
  bed.db
    .update(messages)
    .set({ status: "failed", failure: "bounced" })
    .where(eq(messages.accountId, accountId));

test("history shows recoveries, attempts and a delivery's failure, and no secret or fact", async () => {
  const visitor = await visitorAt(bed, "reset");
  const { id, username, questions, postalCode, streetNumber, ...facts } = visitor.customer;
  const { pass } = await givePass(desk, username);
  const secrets = [pass, await visitor.code(), ...Object.values(facts), ...questions.flatMap(Object.values)];
  await failMessages(id);

  const history = await showHistory(desk, ` ${username.toUpperCase()}`);
  expect(history).toMatchObject({
    accountId: id,
    hasQuestions: true,
    passExpiresAt: expect.any(Date),
    recoveries: [{ state: "running", step: "reset", codesSent: 1 }],
    events: ["staff.pass", "recovery.send", "recovery.questions", "recovery.identity"].map((event) => ({
      event,
    })),
    deliveries: expect.arrayContaining([
      expect.objectContaining({ kind: "code", channel: "email", status: "failed", failure: "bounced" }),
    ]),
  });
  expect(secrets.filter((secret) => JSON.stringify(history).includes(secret))).toEqual([]);
});

test("history counts the attempts that were paused before their account was looked up", async () => {
  const visitor = await visitorAt(bed, "identity");
  await mismatch(visitor, 1);
  expect(await pausesOf(visitor)).toEqual([]);
  await mismatch(visitor, 4);
  const pause = { limit: "mismatchesPerUsernameAndAddress", address: visitor.context.address };
  expect(await pausesOf(visitor)).toMatchObject([{ ...pause, turnedAway: 3 }]);

  bed.advance({ minutes: 15 });
  expect(await pausesOf(visitor)).toEqual([]);
  await mismatch(visitor, 2);
  expect(await pausesOf(visitor)).toMatchObject([{ ...pause, turnedAway: 0 }]);
});

test("unpause lifts the limits on the account and the username, from every address", async () => {
  const visitor = await visitorAt(bed, "questions");
  const elsewhere = new Visitor(bed, visitor.customer);
  await repeat(2, () => visitor.answer(wrongAnswers));
  await repeat(2, () => visitor.signIn("a wrong one"));
  await mismatch(visitor, 2);
  await mismatch(elsewhere, 2);

  expect((await unpause(desk, visitor.customer.username)).lifted).toHaveLength(4);
  expect(await visitor.answer()).toBe("ok");
  expect(await visitor.signIn(oldPassword)).toBe("ok");
  expect([await visitor.identify(), await elsewhere.identify()]).toEqual(["ok", "ok"]);
});

test("unpause leaves alone a customer whose username is this one's id", async () => {
  const customer = await addCustomer(bed);
  const namesake = new Visitor(bed, await addCustomer(bed, { username: customer.id }));
  await mismatch(namesake, 2);
  await unpause(desk, customer.username);
  expect(await namesake.identify()).toBe("limit.reached");
});

test("a pause on everyone at the customer's address is reported, and stays", async () => {
  const visitor = await visitorAt(bed, "questions");
  for (const username of ["a", "b", "c", "d"]) await visitor.identify({ username });
  expect(await unpause(desk, visitor.customer.username)).toMatchObject({
    lifted: [],
    remaining: [{ limit: "mismatchesPerAddress", isShared: true, address: visitor.context.address }],
  });
});

test("a pass from the desk passes step 2 for a customer who has used up the answers' tries", async () => {
  const visitor = await visitorAt(bed, "questions");
  await repeat(2, () => visitor.answer(wrongAnswers));
  const { pass, warnings } = await givePass(desk, visitor.customer.username);
  expect(warnings).toEqual([]);
  expect([await visitor.answer(), await visitor.present(pass)]).toEqual(["limit.reached", "ok"]);
  expect((await visitor.state()).stage).toBe("send");
});

test("a disabled account gets no pass", async () => {
  const { id, username } = await addCustomer(bed, { disabled: true });
  expect(await givePass(desk, username)).toEqual({ ok: false, reason: "customer.disabled" });
  expect(await bed.db.select().from(passes).where(eq(passes.accountId, id))).toEqual([]);
});

test("a pass warns of whatever would still stop the caller", async () => {
  expect(await warningsFor(await addCustomer(bed, { email: undefined, phone: undefined }))).toEqual([
    "noAddress",
  ]);
  expect(await warningsFor(await addCustomer(bed, { lastName: undefined }))).toEqual(["fieldsMissing"]);

  const visitor = await visitorAt(bed, "reset", await addCustomer(bed, { phone: undefined }));
  await using production = await openTestBed({ mode: "production", databaseUrl: bed.databaseUrl });
  expect(await warningsFor(visitor.customer, { ...production, staff })).toEqual(["noProvider"]);
  await failMessages(visitor.customer.id);
  await mismatch(visitor, 2);
  expect(await warningsFor(visitor.customer)).toEqual(["paused", "deliveryFailing"]);
});

test("each task is audited with who ran it, a refused one too", async () => {
  const { id, username } = await addCustomer(bed);
  const lee = { ...bed, staff: { actor: "Lee", systemUser: "desk" } };
  for (const name of [username, "nobody"])
    for (const task of [showHistory, unpause, givePass]) await task(lee, name);

  const events = ["staff.history", "staff.unpause", "staff.pass"];
  const rows = bed.db.select().from(auditEvents).where(eq(auditEvents.actor, "Lee")).orderBy(auditEvents.id);
  expect(await rows).toMatchObject([
    ...events.map((event) => ({ event, outcome: "ok", accountId: id, systemUser: "desk" })),
    ...events.map((event) => ({ event, outcome: "customer.unknown", accountId: null })),
  ]);
});
