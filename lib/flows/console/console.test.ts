import { afterAll, expect, test, vi } from "vitest";
import { erase } from "@/lib/flows/help-desk/erase";
import { givePass } from "@/lib/flows/help-desk/pass";
import { cancelPass, endRecovery } from "@/lib/flows/help-desk/stop";
import { countPassesByAgent } from "@/lib/records/audit/staff";
import { exhaustTries } from "@/lib/records/limits/limits";
import {
  addCustomer,
  deliverQueued,
  newPassword,
  oldPassword,
  openTestBed,
  passAfter,
  queuedOfKind,
  race,
  repeat,
  rightAnswers,
  startWait,
  Visitor,
  visitorAt,
  wrongAnswers,
  wrongCode,
} from "@/lib/testing";
import { exportAudit, searchAudit } from "./audit-search";
import { viewCustomer } from "./customer-view";
import { issuePass, liftPause, lookUp } from "./forms";
import { findReferredCustomer } from "./reference";
import { findStaffContext, signInStaff } from "./session";

const limits = { lookUpsPerAgent: { max: 3 }, passesPerAgent: { max: 2 } };
const bed = await openTestBed({ config: { limits, helpDesk: { waitHours: 1 } } });
afterAll(bed.close);

async function staff(subject = crypto.randomUUID()) {
  const token = await signInStaff(bed, { issuer: "demo", subject, name: subject, role: "supervisor" });
  return findStaffContext({ ...bed, address: "192.0.2.1", language: "en" }, token);
}

const viewOf = async ({ customer }) =>
  viewCustomer(await staff(), await bed.directory.findById(customer.id), "");
const verified = { isVerified: true, ticket: "HD-1" };
const reasonOf = ({ problems }) => problems?.[0]?.reason ?? "ok";
const at = (step, details) => addCustomer(bed, details).then((customer) => visitorAt(bed, step, customer));
const after = (start, act) => async () => {
  const visitor = await start();
  await act(visitor);
  return visitor;
};

test.each([
  ["clear", () => at("identity")],
  ["disabled", () => at("identity", { disabled: true })],
  ["fieldsMissing", () => at("identity", { lastName: undefined })],
  ["noAddress", () => at("identity", { email: undefined, phone: undefined })],
  [
    "paused",
    after(
      () => at("identity"),
      ({ context, customer }) =>
        exhaustTries(context, { name: "mismatchesPerUsername", subject: customer.username }),
    ),
  ],
  [
    "networkPaused",
    after(
      () => at("questions"),
      ({ context }) => exhaustTries(context, { name: "mismatchesPerAddress", perAddress: true }),
    ),
  ],
  [
    "mismatch",
    after(
      () => at("identity"),
      (visitor) => visitor.identify({ lastName: "Other" }),
    ),
  ],
  ["noQuestions", () => at("questions", { questions: undefined })],
  ["atQuestions", () => at("questions")],
  [
    "answersWrong",
    after(
      () => at("questions"),
      (visitor) => repeat(6, () => visitor.answer(wrongAnswers)),
    ),
  ],
  ["passWaiting", after(() => at("questions"), startWait)],
  [
    "passUnused",
    after(
      () => at("questions"),
      async ({ customer }) => givePass(await staff(), customer.username),
    ),
  ],
  ["atCode", () => at("reset")],
  [
    "deliveryFailing",
    after(
      () => at("reset"),
      ({ customer }) =>
        deliverQueued(bed, customer.id, "code", { sent: false, retry: false, reason: "bounced" }),
    ),
  ],
  [
    "codeWrong",
    after(
      () => at("reset"),
      (visitor) => visitor.reset({ code: wrongCode }),
    ),
  ],
  [
    "passwordRefused",
    after(
      () => at("reset"),
      (visitor) => visitor.reset({ password: "short" }),
    ),
  ],
  [
    "signInPaused",
    after(
      () => at("identity"),
      ({ context, customer }) =>
        exhaustTries(context, { name: "wrongPasswordsPerUsername", subject: customer.username }),
    ),
  ],
  ["recovered", () => at("done")],
])("the agent reads one sentence for a customer whose state is %s", async (code, arrange) => {
  const { diagnosis } = await viewOf(await arrange());
  expect(diagnosis).toEqual({ code, sentence: expect.stringMatching(/^[^.]+\.$/) });
});

test("staff see no detail, answer, code, password, whole address or account id", async () => {
  const visitor = await at("reset", { username: "ana.ruiz@example.org" });
  const code = await visitor.code();
  await visitor.reset();
  const { questions, ...details } = visitor.customer;
  const context = await staff();
  const { reference } = await lookUp(context, details.username);
  const shown = JSON.stringify([
    await viewOf(visitor),
    reference,
    await searchAudit(context, { customer: reference }),
  ]);
  expect(shown).toContain("the password was reset");
  // The street number is short enough to turn up in a random reference.
  const secrets = [
    ...Object.values({ ...details, streetNumber: code }),
    ...rightAnswers,
    oldPassword,
    newPassword,
    visitor.context.address,
  ];
  expect(secrets.filter((secret) => shown.includes(secret))).toEqual([]);
});

test("a reference serves only the session that searched", async () => {
  const [context, { id, username }] = [await staff("same"), await addCustomer(bed)];
  const { reference } = await lookUp(context, username);
  expect((await findReferredCustomer(context, reference)).id).toBe(id);
  for (const [who, given] of [
    [await staff("same"), reference],
    [context, id],
    [context, ""],
  ]) {
    expect(await findReferredCustomer(who, given)).toBeUndefined();
  }
});

test.each([
  [{ ...verified, isVerified: false }, "verified.missing"],
  [{ ...verified, ticket: " " }, "ticket.missing"],
  [{ ...verified, ticket: "x".repeat(65) }, "ticket.missing"],
  [{ ...verified, ticket: "a\0b" }, "ticket.missing"],
])("%j gets no pass", async (typed, reason) => {
  const visitor = await at("identity");
  expect(reasonOf(await issuePass(await staff(), visitor.customer, typed))).toBe(reason);
  expect((await viewOf(visitor)).may.cancelPass).toBe(false);
});

test("a pass is audited with its ticket and agent, and the owner is told, without the pass", async () => {
  const [context, visitor] = [await staff(), await at("questions", { language: "de" })];
  const { issued } = await issuePass(context, visitor.customer, verified);
  const notices = await queuedOfKind(bed, visitor.customer.id, "pass-issued");
  expect(notices.map(({ channel }) => channel)).toEqual(["email", "sms"]);
  expect(notices[0].subject).toBe(bed.wording.de.t("email.pass-issued.subject"));
  expect(JSON.stringify(notices)).not.toContain(issued.pass);
  expect((await viewOf(visitor)).timeline).toContainEqual(
    expect.objectContaining({ what: "Help desk: issued a pass (ticket HD-1)", from: context.staff.actor }),
  );
  expect(await countPassesByAgent(bed, bed.now())).toContainEqual(
    expect.objectContaining({ actor: context.staff.actor, passes: 1 }),
  );
  expect(await visitor.present(issued.pass)).toBe("ok");
});

test("the owner is told even by a subcommand that has no provider's settings", async () => {
  await using bare = await openTestBed({ mode: "production" });
  const { id, username } = await addCustomer(bare);
  await givePass({ ...bare, staff: { actor: "Sample", systemUser: "desk" } }, username);
  expect(await queuedOfKind(bare, id, "pass-issued")).toMatchObject([{ channel: "email" }]);
});

test("look-ups and passes are limited for each agent, in parallel and across sessions", async () => {
  const [context, customer] = [await staff("busy"), await addCustomer(bed)];
  expect(await race(6, async () => reasonOf(await lookUp(context, "nobody")))).toEqual({
    "customer.unknown": 3,
    "limit.reached": 3,
  });
  expect(await race(5, async () => reasonOf(await issuePass(context, customer, verified)))).toEqual({
    ok: 2,
    "limit.reached": 3,
  });
  expect(reasonOf(await lookUp(await staff("busy"), customer.username))).toBe("limit.reached");
  expect(reasonOf(await lookUp(await staff(), customer.username))).toBe("ok");
  expect((await searchAudit(context, { actor: "BUSY", outcome: "limit.reached" })).lines).toHaveLength(7);
});

test("a fault of the directory costs an agent no look-up", async () => {
  const context = await staff();
  using lookUps = vi.spyOn(bed.directory, "findByUsername").mockRejectedValue(new Error("down"));
  await repeat(4, () => expect(lookUp(context, "anyone")).rejects.toThrow("down"));
  expect(lookUps).toHaveBeenCalledTimes(4);
});

test("an agent cancels a waiting pass and an issued one, and ends a running recovery", async () => {
  const [context, visitor] = [await staff(), await at("questions")];
  const { id, username } = visitor.customer;
  await startWait(visitor);
  const { pass } = await givePass(context, username);
  await cancelPass(context, username);
  expect(await visitor.present(pass)).toBe("pass.wrong");
  await endRecovery(context, username);
  expect(await visitor.state()).toMatchObject({ endReason: "recovery.ended" });
  expect(await passAfter(bed, id, { minutes: 60 })).toBeUndefined();
});

test("the audit log is searched a page at a time, and exported whole with its text kept as text", async () => {
  const [context, customer] = [await staff(), await addCustomer(bed)];
  await repeat(55, () => new Visitor(bed, customer).identify());
  await issuePass(context, customer, { ...verified, ticket: "=1+1" });
  const { reference } = await lookUp(context, customer.username);
  const search = {
    customer: reference,
    event: "recovery.identity",
    since: "2030-01-15",
    until: "2030-01-15",
  };
  const first = await searchAudit(context, search);
  const second = await searchAudit(context, { ...search, before: first.before });
  expect([first.lines.length, second.lines.length, second.before]).toEqual([50, 5, undefined]);
  expect((await searchAudit(context, { ...search, since: "2030-01-16", until: "" })).lines).toEqual([]);

  const exported = async (query) => (await Array.fromAsync(await exportAudit(context, query))).join("");
  expect((await exported(search)).split("\r\n")).toHaveLength(57);
  expect(await exported({ event: "staff.pass" })).toContain(`"'=1+1"`);
  await erase(context, customer);
  expect(await exported({})).not.toContain("=1+1");
});

test.each([
  { since: "15/01/2030" },
  { since: "0000-01-01" },
  { since: "2030-02-01", until: "2030-01-01" },
  { event: "a\0" },
  { actor: ["a", "b"] },
  { customer: "x" },
])("the search %j is refused with its cause, and exports nothing", async (query) => {
  const context = await staff();
  expect(await searchAudit(context, query)).toMatchObject({
    lines: [],
    problems: [{ message: expect.any(String) }],
  });
  expect(await exportAudit(context, query)).toBeUndefined();
});

test("agents together can lift one customer's pauses three times a day, and issue them ten passes", async () => {
  const customer = await bed.directory.findById((await addCustomer(bed)).id);
  expect(await repeat(4, async () => liftPause(await staff(), customer))).toEqual([
    ...Array(3).fill("unpaused"),
    "unpause-refused",
  ]);
  const passes = await repeat(11, async () => reasonOf(await issuePass(await staff(), customer, verified)));
  expect(passes).toEqual([...Array(10).fill("ok"), "limit.reached"]);
});

test("a reset of last week does not hide why the customer is calling today", async () => {
  const visitor = await at("done");
  expect((await viewOf(visitor)).diagnosis.code).toBe("recovered");
  bed.advance({ minutes: 7 * 24 * 60 });
  expect((await viewOf(visitor)).diagnosis.code).toBe("clear");
});
