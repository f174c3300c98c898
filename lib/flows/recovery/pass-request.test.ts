import { afterAll, describe, expect, test } from "vitest";
import { markUndelivered } from "@/lib/delivery/reports/report";
import { readMessages } from "@/lib/delivery/testing/outbox";
import { saveCustomer } from "@/lib/flows/import/save-customer";
import { cleanUp } from "@/lib/operation/clean-up";
import { issuePass } from "@/lib/records/passes";
import {
  addCustomer,
  deliverQueued,
  dumpDatabase,
  oldPassword,
  openTestBed,
  passAfter,
  queuedOfKind,
  race,
  repeat,
  startWait,
  Visitor,
  visitorAt,
} from "@/lib/testing";
import { cancelPassByLink } from "./pass-cancel";
import { grantDuePasses } from "./pass-grant";
import { describePassWait } from "./pass-request";

const config = { helpDesk: { waitHours: 24 } };
const open = (more, databaseUrl) =>
  openTestBed({ config: { ...config, ...more }, databaseUrl, env: { LOG_LEVEL: "silent" } });
const bed = await open();
afterAll(bed.close);

const day = { minutes: 24 * 60 };
const bounce = { sent: false, retry: false, reason: "bounced" };
const shown = async (visitor) => describePassWait(visitor.context, await visitor.recovery());
const again = (customer, on = bed) => visitorAt(on, "questions", customer);
const tryPass = async (customer, pass, on = bed) => (await again(customer, on)).present(pass);

async function waiting(on = bed) {
  const visitor = await visitorAt(on, "questions");
  const token = await startWait(visitor);
  const cancel = async () => (await cancelPassByLink(visitor.context, token)).ok;
  return { visitor, customer: visitor.customer, id: visitor.customer.id, token, cancel };
}

test("every address is warned at once, with a link to cancel", async () => {
  const visitor = await visitorAt(bed, "questions");
  expect(await shown(visitor)).toEqual({ state: "offered", hours: 24 });
  expect(await visitor.askForPass()).toBe("ok");
  const warnings = await queuedOfKind(bed, visitor.customer.id, "pass-requested");
  expect(warnings.map(({ channel }) => channel)).toEqual(["email", "sms"]);
  for (const { text, link } of warnings) expect(text).toContain(link);
  expect([await shown(visitor), await visitor.send()]).toEqual([
    { state: "waiting", hours: 24 },
    "turnedAway",
  ]);
});

test("a warning that the first release's worker sent during an upgrade starts a whole wait", async () => {
  const { id } = await waiting();
  await bed.db.$client`update regain.messages set sent_at = null where account_id = ${id}`;
  expect(await passAfter(bed, id, day)).toBeUndefined();
  expect(await passAfter(bed, id, { ...day, seconds: -1 })).toBeUndefined();
  expect(await passAfter(bed, id, { seconds: 1 })).toBeDefined();
});

test("the pass comes when the wait is over, and works once, on any device, between step 1 and a code", async () => {
  const { customer, id, token } = await waiting();
  expect(await passAfter(bed, id, { ...day, seconds: -1 })).toBeUndefined();
  const pass = await passAfter(bed, id, { seconds: 1 });
  const dump = await dumpDatabase(bed);
  expect([pass, pass.replaceAll("-", ""), token].filter((secret) => dump.includes(secret))).toEqual([]);

  const phone = new Visitor(bed, customer);
  expect([await phone.present(pass), await phone.identify()]).toEqual(["turnedAway", "ok"]);
  expect(await shown(phone)).toEqual({ state: "sent" });
  expect([await phone.present("UUUU"), await phone.present(pass)]).toEqual(["pass.wrong", "ok"]);
  expect([await tryPass(customer, pass), await phone.reset({ code: pass })]).toEqual([
    "pass.wrong",
    "turnedAway",
  ]);
  expect([await phone.send(), await phone.reset()]).toEqual(["ok", "ok"]);
});

test.each([
  [-1, "ok"],
  [0, "pass.wrong"],
])("a pass lasts a day: %i seconds from its end it is %s", async (seconds, reply) => {
  const { customer, id } = await waiting();
  const pass = await passAfter(bed, id, day);
  bed.advance({ ...day, seconds });
  expect(await tryPass(customer, pass)).toBe(reply);
});

test("it works for no other account, and a help-desk pass does not replace it", async () => {
  const [own, other] = [await waiting(), await waiting()];
  const pass = await passAfter(bed, own.id, day);
  await issuePass(bed, bed.db, own.id);
  expect([await tryPass(other.customer, pass), await tryPass(own.customer, pass)]).toEqual([
    "pass.wrong",
    "ok",
  ]);
});

test("asking again, even 20 times at once, neither restarts the clock nor sends more", async () => {
  const visitor = await visitorAt(bed, "questions");
  const { id } = visitor.customer;
  expect(await race(20, () => visitor.askForPass())).toEqual({ ok: 20 });
  expect(await deliverQueued(bed, id, "pass-requested")).toHaveLength(2);
  bed.advance({ minutes: 20 * 60 });
  const later = await again(visitor.customer);
  await later.askForPass();
  expect([await shown(later), await queuedOfKind(bed, id, "pass-requested")]).toEqual([
    { state: "waiting", hours: 4 },
    [],
  ]);
  expect(await passAfter(bed, id, { minutes: 4 * 60 })).toBeDefined();
});

test("asking and cancelling in turn warns the owner three times a day, and says so", async () => {
  const visitor = await visitorAt(bed, "questions");
  await repeat(3, async () => cancelPassByLink(visitor.context, await startWait(visitor)));
  expect([await visitor.askForPass(), await shown(visitor)]).toEqual([
    "limit.reached",
    { state: "paused", seconds: 86_400 },
  ]);
  expect(await queuedOfKind(bed, visitor.customer.id, "pass-requested")).toEqual([]);
});

describe("the wait does not count until a warning has gone out", () => {
  test("a warning that is held up for 10 hours puts the pass off by 10 hours", async () => {
    const visitor = await visitorAt(bed, "questions");
    const { id } = visitor.customer;
    await visitor.askForPass();
    bed.advance({ minutes: 600 });
    await deliverQueued(bed, id, "pass-requested");
    expect(await passAfter(bed, id, { ...day, seconds: -1 })).toBeUndefined();
    expect(await passAfter(bed, id, { seconds: 1 })).toBeDefined();
  });

  test("after one that failed there is no pass, the page says so, and asking again works", async () => {
    const visitor = await visitorAt(bed, "questions");
    const { id } = visitor.customer;
    await visitor.askForPass();
    await deliverQueued(bed, id, "pass-requested", bounce);
    expect(await passAfter(bed, id, { minutes: 72 * 60 })).toBeUndefined();
    const later = await again(visitor.customer);
    expect(await shown(later)).toEqual({ state: "undelivered" });
    await startWait(later);
    expect(await passAfter(bed, id, day)).toBeDefined();
  });

  test("one that bounces later has not gone out", async () => {
    const { id } = await waiting();
    for (const message of (await readMessages(bed)).filter(({ accountId }) => accountId === id)) {
      await markUndelivered(bed, { id: message.id, provider: "test", failure: "bounced" });
    }
    expect(await passAfter(bed, id, day)).toBeUndefined();
  });
});

test("a pass that could not be delivered is replaced on asking again, with no new wait", async () => {
  const { customer, id } = await waiting();
  bed.advance(day);
  await grantDuePasses(bed);
  const [lost] = await deliverQueued(bed, id, "pass", bounce);
  await (await again(customer)).askForPass();
  const pass = await passAfter(bed, id, {});
  expect([await tryPass(customer, lost.code), await tryPass(customer, pass)]).toEqual(["pass.wrong", "ok"]);
});

const change =
  (details) =>
  ({ customer }) =>
    saveCustomer(bed, { username: customer.username, ...details });

describe.each([
  ["a cancel", ({ cancel }) => cancel()],
  ["right answers", ({ customer }) => visitorAt(bed, "send", customer)],
  ["a sign-in", ({ visitor }) => visitor.signIn(oldPassword)],
  ["a new password", change({ password: "gravel saffron tulip anchor" })],
  ["new questions", change({ questions: ["a", "b"].map((answer) => ({ question: answer, answer })) })],
  ["a changed email address", change({ email: "moved@example.com" })],
  ["a changed phone number", change({ phone: "+12025550199" })],
  [
    "disabling the account for a moment",
    (request) => change({ disabled: true })(request).then(() => change({ disabled: false })(request)),
  ],
])("%s", (_, end) => {
  test("ends the wait", async () => {
    const request = await waiting();
    await end(request);
    expect(await passAfter(bed, request.id, day)).toBeUndefined();
  });

  test("ends a pass that was sent", async () => {
    const request = await waiting();
    const pass = await passAfter(bed, request.id, day);
    await end(request);
    expect(await tryPass(request.customer, pass)).toBe("pass.wrong");
  });

  test("ends a recovery that has used the pass", async () => {
    const request = await waiting();
    const pass = await passAfter(bed, request.id, day);
    const intruder = await again(request.customer);
    expect([await intruder.present(pass), await intruder.send()]).toEqual(["ok", "ok"]);
    await end(request);
    expect(await intruder.state()).toMatchObject({ endReason: "recovery.ended" });
  });
});

test("wrong answers, a wrong password and a wrong link end nothing", async () => {
  const { visitor, id } = await waiting();
  await visitor.answer(["no", "no"]);
  await visitor.signIn("a wrong one");
  expect(await cancelPassByLink(visitor.context, "x".repeat(22))).toMatchObject({ ok: false });
  expect(await passAfter(bed, id, day)).toBeDefined();
});

test("once the password is reset, the link no longer claims to have cancelled anything", async () => {
  const { customer, id, cancel } = await waiting();
  const pass = await passAfter(bed, id, day);
  const visitor = await again(customer);
  expect([await visitor.present(pass), await visitor.send(), await visitor.reset()]).toEqual([
    "ok",
    "ok",
    "ok",
  ]);
  expect(await cancel()).toBe(false);
});

test("a cancel that races the grant always wins: no pass is sent after it", async () => {
  for (let round = 0; round < 12; round++) {
    const { id, cancel } = await waiting();
    bed.advance(day);
    const delayedCancel = bed.db.$client`select pg_sleep(${round / 1000})`.then(cancel);
    const [wasCancelled] = await Promise.all([delayedCancel, grantDuePasses(bed), grantDuePasses(bed)]);
    expect([wasCancelled, await passAfter(bed, id, {})]).toEqual([true, undefined]);
  }
});

test("a cancel that races the use of the pass leaves no recovery past step 2", async () => {
  for (let round = 0; round < 12; round++) {
    const { customer, id, cancel } = await waiting();
    const pass = await passAfter(bed, id, day);
    const intruder = await again(customer);
    await Promise.all([intruder.present(pass), bed.db.$client`select pg_sleep(${round / 500})`.then(cancel)]);
    expect(await intruder.send()).toBe("turnedAway");
  }
});

test("the wait survives a restart and the clean-up, and two instances send one pass", async () => {
  const retention = { messageDays: 0.001 };
  const first = await open({ retention });
  const { id } = await waiting(first);
  await first.close();
  await using one = await open({ retention }, first.databaseUrl);
  await using other = await open({ retention }, first.databaseUrl);
  for (const instance of [one, other]) instance.advance(day);
  await cleanUp(one);
  await Promise.all([one, other, one, other].map(grantDuePasses));
  expect((await queuedOfKind(one, id, "pass")).map(({ channel }) => channel)).toEqual(["email", "sms"]);
});

test("with the wait turned off, nothing can be asked for, sent or used", async () => {
  await using on = await open();
  await using off = await open({ helpDesk: {} }, on.databaseUrl);
  const [early, late] = [await waiting(on), await visitorAt(off, "questions")];
  expect([await shown(late), await late.askForPass()]).toEqual([undefined, "form.outdated"]);
  expect(await passAfter(off, early.id, day)).toBeUndefined();
  expect(await tryPass(early.customer, await passAfter(on, early.id, day), off)).toBe("pass.wrong");
});

test("a customer with no address is not offered a wait that could lead nowhere", async () => {
  const visitor = await again(await addCustomer(bed, { email: undefined, phone: undefined }));
  expect([await shown(visitor), await visitor.askForPass()]).toEqual([undefined, "channel.unavailable"]);
});

test("a decoy shows the same screens, sends nothing, and cannot use or block the owner's pass", async () => {
  await using decoys = await open({ identity: { onMismatch: "decoy" } });
  const customer = await addCustomer(decoys, { lastName: "Ruiz" });
  const screensFor = async (changes) => {
    const visitor = new Visitor(decoys, customer);
    await visitor.identify(changes);
    return [await shown(visitor), await visitor.askForPass(), await shown(visitor)];
  };
  const expected = [{ state: "offered", hours: 24 }, "ok", { state: "asked", hours: 24 }];
  for (const changes of [{ username: "nobody" }, { lastName: "Other" }, { lastName: "Rueiz" }]) {
    expect(await screensFor(changes)).toEqual(expected);
  }
  await decoys.background.finish();
  expect(await readMessages(decoys)).toEqual([]);

  expect([await screensFor({}), await screensFor({})]).toEqual([expected, expected]);
  await deliverQueued(decoys, customer.id, "pass-requested");
  const pass = await passAfter(decoys, customer.id, day);
  const nearMiss = new Visitor(decoys, customer);
  await nearMiss.identify({ lastName: "Rueiz" });
  expect([await nearMiss.present(pass), await tryPass(customer, pass, decoys)]).toEqual(["pass.wrong", "ok"]);
});
