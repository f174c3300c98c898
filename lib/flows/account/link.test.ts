import { randomUUID } from "node:crypto";
import { SignJWT, UnsecuredJWT } from "jose";
import { afterAll, expect, test } from "vitest";
import { saveCustomer } from "@/lib/flows/import/save-customer";
import { addCustomer, oldPassword, openTestBed, race, repeat, Visitor, visitorAt } from "@/lib/testing";
import { redeemLink } from "./link";
import { findSession } from "./session";

const secret = "a secret shared with the company's site";
const bed = await openTestBed({
  env: { ENROL_LINK_SECRET: secret },
  config: { signIn: { enabled: false, url: "https://example.com/login" } },
});
afterAll(bed.close);
const visitor = new Visitor(bed, await addCustomer(bed));
const now = bed.now().getTime() / 1000;

function claimsWith(changes) {
  return {
    sub: visitor.customer.id,
    aud: "regain-enrol",
    jti: randomUUID(),
    iat: now,
    exp: now + 300,
    ...changes,
  };
}

function sign(changes, key = secret, alg = "HS256") {
  return new SignJWT(claimsWith(changes)).setProtectedHeader({ alg }).sign(Buffer.from(key));
}

const follow = async (jwt, context = visitor.context) =>
  (await redeemLink(context, jwt)).ok ? "ok" : "refused";

test("a link opens a session for enrolment, not for the account", async () => {
  const { token } = await redeemLink(visitor.context, await sign());
  expect(await findSession(bed, token)).toMatchObject({
    scope: "enrolment",
    customer: { id: visitor.customer.id },
  });
});

test("a link works once, however many follow it together", async () => {
  const jwt = await sign();
  expect(await race(10, () => follow(jwt))).toEqual({ ok: 1, refused: 9 });
});

test.each([
  ["has expired", () => sign({ exp: now - 31 })],
  ["is over ten minutes old, whatever it claims", () => sign({ iat: now - 631, exp: now + 9999 })],
  ["claims to last over ten minutes", () => sign({ exp: now + 601 })],
  ["is dated in the future", () => sign({ iat: now + 3600, exp: now + 3900 })],
  ["was made for something else", () => sign({ aud: "billing" })],
  ["has no expiry", () => sign({ exp: undefined })],
  ["is signed by another algorithm", () => sign({}, secret, "HS512")],
  ["was made to ask about enrolment", () => sign({ aud: "regain-status" })],
  ["was made to report a sign-in", () => sign({ aud: "regain-signed-in" })],
  ["was also made for a call", () => sign({ aud: ["regain-enrol", "regain-status"] })],
  ["has no id", () => sign({ jti: undefined })],
  ["names no customer", () => sign({ sub: "nobody" })],
  ["names a disabled customer", async () => sign({ sub: (await addCustomer(bed, { disabled: true })).id })],
  ["has another's signature", () => sign({}, `${secret}!`)],
  ["is unsigned", () => new UnsecuredJWT(claimsWith()).encode()],
  ["is not a token", () => "\0"],
])("a link that %s is refused", async (_, make) => {
  expect(await follow(await make())).toBe("refused");
});

test("without the secret set, no link works", async () => {
  for (const key of [secret, "undefined"]) {
    expect(await follow(await sign({}, key), { ...visitor.context, env: {} })).toBe("refused");
  }
});

test("each use of a link is audited, a refused one too", async () => {
  const [other, jwt] = [new Visitor(bed, visitor.customer), await sign()];
  await repeat(2, () => follow(jwt, other.context));
  expect(await other.audit()).toEqual(["account.link ok", "account.link link.invalid"]);
});

test("with sign-in off, not even the right password signs in", async () => {
  expect(await visitor.signIn(oldPassword)).toBe("form.outdated");
});

test.each([
  ["a reset", (customer) => visitorAt(bed, "done", customer), "refused"],
  ["the company", ({ username }) => saveCustomer(bed, { username, password: "set by the company" }), "ok"],
])("a password from %s ends every earlier link, and no later one", async (_, setPassword, atOnce) => {
  const customer = await addCustomer(bed);
  const linkAt = (iat) => sign({ sub: customer.id, iat, exp: iat + 600 });
  const changedAt = bed.now().getTime() / 1000;
  await setPassword(customer);
  const replies = [-60, 0, 0.001].map(async (seconds) => follow(await linkAt(changedAt + seconds)));
  expect(await Promise.all(replies)).toEqual(["refused", atOnce, "ok"]);
});
