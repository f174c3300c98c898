import { afterAll, expect, test, vi } from "vitest";
import { saveCustomer } from "@/lib/flows/import/save-customer";
import { exhaustTries } from "@/lib/records/limits/limits";
import {
  addCustomer,
  identityFormOf,
  openTestBed,
  queuedOfKind,
  race,
  repeat,
  tokenIn,
  Visitor,
} from "@/lib/testing";
import { confirmPauseLink, requestPauseLink } from "./pause-link";

const limits = { mismatchesPerUsername: { max: 2 } };
const bed = await openTestBed({ config: { limits }, env: { LOG_LEVEL: "silent" } });
afterAll(bed.close);

const wrong = { lastName: "Other" };
const linksOf = ({ customer }) => queuedOfKind(bed, customer.id, "pause-link");
const ask = (visitor, username = visitor.customer.username) => requestPauseLink(visitor.context, username);

async function pausedOwner(details, on = bed) {
  const customer = await addCustomer(on, details);
  await repeat(2, () => new Visitor(on, customer).identify(wrong));
  return new Visitor(on, customer);
}

async function confirm(visitor, token, pageId = visitor.context.address) {
  const outcome = await confirmPauseLink(visitor.context, token, pageId);
  visitor.device = outcome.device;
  return outcome.ok;
}

async function withLink() {
  const owner = await pausedOwner();
  await ask(owner);
  return { owner, token: tokenIn((await linksOf(owner))[0]) };
}

test("the browser that confirms the link gets through the pause, and no other", async () => {
  const { owner, token } = await withLink();
  const stranger = new Visitor(bed, owner.customer);
  expect([await owner.identify(), await confirm(owner, token)]).toEqual(["limit.reached", true]);
  expect([await confirm(stranger, token), await stranger.identify()]).toEqual([false, "limit.reached"]);
  await owner.walkTo("done");
});

test("a double click confirms twice, for one allowance", async () => {
  const { owner, token } = await withLink();
  expect(await Promise.all([confirm(owner, token), confirm(owner, token)])).toEqual([true, true]);
  await repeat(5, () => owner.identify(wrong));
  await confirm(owner, token);
  expect(await owner.identify()).toBe("limit.reached");
});

test("the allowance is five mismatches, even in parallel, and a match costs none", async () => {
  const { owner, token } = await withLink();
  await confirm(owner, token);
  expect(await repeat(6, () => owner.identify())).toEqual(Array(6).fill("ok"));
  expect(await race(20, () => owner.identify(wrong))).toEqual({
    "identity.mismatch": 5,
    "limit.reached": 15,
  });
});

test("the allowance is for that username alone", async () => {
  const [{ owner, token }, victim] = [await withLink(), await pausedOwner()];
  await confirm(owner, token);
  victim.device = owner.device;
  expect(await victim.identify()).toBe("limit.reached");
});

test("one link an hour goes to one address, and it outlasts that hour", async () => {
  const owner = await pausedOwner();
  expect(await race(5, () => ask(new Visitor(bed, owner.customer)))).toEqual({ sent: 5 });
  await bed.background.finish();
  bed.advance({ minutes: 60, seconds: -1 });
  await ask(owner, ` ${owner.customer.username.toUpperCase()}`);
  const [first, ...others] = await linksOf(owner);
  expect([first.to, others]).toEqual([owner.customer.email, []]);
  bed.advance({ seconds: 1 });
  await ask(owner);
  const [, second] = await linksOf(owner);
  bed.advance({ minutes: 60 });
  expect([await confirm(owner, tokenIn(first)), await confirm(owner, tokenIn(second))]).toEqual([
    false,
    true,
  ]);
});

test("a customer without an email address gets the link by text", async () => {
  const owner = await pausedOwner({ email: undefined });
  await ask(owner);
  expect(await linksOf(owner)).toMatchObject([{ channel: "sms" }]);
});

test("no link is sent outside a pause, or to a disabled account", async () => {
  const [free, disabled] = [new Visitor(bed, await addCustomer(bed)), await pausedOwner({ disabled: true })];
  expect([await ask(free), await ask(disabled)]).toEqual(["over", "sent"]);
  expect([await linksOf(free), await linksOf(disabled)]).toEqual([[], []]);
});

test("an unknown username gets the same replies and limits, and no reply waits for the directory", async () => {
  const owner = await pausedOwner();
  await repeat(2, () => new Visitor(bed, owner.customer).identify({ username: "nobody" }));
  const { promise, resolve } = Promise.withResolvers();
  const directory = {
    ...bed.directory,
    findByUsername: (name) => promise.then(() => bed.directory.findByUsername(name)),
  };
  const repliesFor = (username) => {
    const visitor = new Visitor({ ...bed, directory }, owner.customer);
    return repeat(11, () => ask(visitor, username));
  };
  const expected = [...Array(10).fill("sent"), "refused"];
  expect([await repliesFor(owner.customer.username), await repliesFor("nobody")]).toEqual([
    expected,
    expected,
  ]);
  resolve();
  expect(await linksOf(owner)).toHaveLength(1);
});

test("a fault of the directory does not use up the hour's link", async () => {
  const owner = await pausedOwner();
  vi.spyOn(bed.directory, "findByUsername").mockRejectedValueOnce(new Error("down"));
  await ask(owner);
  expect(await linksOf(owner)).toEqual([]);
  await ask(owner);
  expect(await linksOf(owner)).toHaveLength(1);
});

test.each([{ password: "gravel saffron tulip anchor" }, { email: "moved@example.com" }, { disabled: true }])(
  "%j ends the link",
  async (change) => {
    const { owner, token } = await withLink();
    await saveCustomer(bed, { username: owner.customer.username, ...change });
    expect(await confirm(owner, token)).toBe(false);
  },
);

test("the allowance lasts a day, however long the pause", async () => {
  const { owner, token } = await withLink();
  await confirm(owner, token);
  bed.advance({ minutes: 24 * 60, seconds: -1 });
  await exhaustTries(owner.context, { name: "mismatchesPerUsername", subject: owner.customer.username });
  expect(await owner.identify()).toBe("ok");
  bed.advance({ seconds: 1 });
  expect(await owner.identify()).toBe("limit.reached");
});

test("with no tries for a link, none is sent", async () => {
  await using off = await openTestBed({ config: { limits: { ...limits, triesPerPauseLink: 0 } } });
  expect(await ask(await pausedOwner({}, off))).toBe("refused");
});

test("a look-alike username's link buys no guess at the other customer", async () => {
  const victim = await addCustomer(bed);
  const stranger = await pausedOwner({ username: `${victim.username}\u200b` });
  await ask(stranger);
  await confirm(stranger, tokenIn((await linksOf(stranger))[0]));
  expect(await stranger.identify(identityFormOf(victim))).toBe("identity.mismatch");
  expect(await stranger.identify()).toBe("ok");
});

test("an instance that dies before it has queued the link leaves the owner their one link", async () => {
  const owner = await pausedOwner();
  const reached = Promise.withResolvers();
  const findByUsername = () => {
    reached.resolve();
    return new Promise(() => {});
  };
  const dying = { ...owner.context, directory: { ...bed.directory, findByUsername } };
  await requestPauseLink(
    { ...dying, background: { run: (_, work) => void work() } },
    owner.customer.username,
  );
  await reached.promise;
  await ask(owner);
  expect(await linksOf(owner)).toHaveLength(1);
});
