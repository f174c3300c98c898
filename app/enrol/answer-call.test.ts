import { SignJWT, UnsecuredJWT } from "jose";
import { afterAll, describe, expect, test } from "vitest";
import { findPassRequest } from "@/lib/records/pass-requests";
import { addCustomer, openTestBed, race, Visitor, visitorAt } from "@/lib/testing";
import { answerCall } from "./answer-call";

const secret = "a secret shared with the company's site";
const bed = await openTestBed({
  env: { ENROL_LINK_SECRET: secret, LOG_LEVEL: "silent" },
  config: { helpDesk: { waitHours: 24 } },
});
afterAll(bed.close);
const now = bed.now().getTime() / 1000;
const audiences = { status: "regain-status", signedIn: "regain-signed-in" };

/** The company's server, at an address of its own, making one kind of call about one customer. */
function siteFor(purpose, customer, services = bed) {
  const server = new Visitor(services, customer);
  const claims = { sub: customer.id, aud: audiences[purpose], iat: now, exp: now + 60 };
  const sign = (changes, key = secret, alg = "HS256") =>
    new SignJWT({ ...claims, ...changes }).setProtectedHeader({ alg }).sign(Buffer.from(key));
  const send = (headers) => answerCall(server.context, new Request("http://localhost", { headers }), purpose);
  async function call(jwt) {
    const response = await send({ authorization: `Bearer ${jwt ?? (await sign())}` });
    return { status: response.status, ...(await response.json()) };
  }
  return { claims, sign, send, call, audit: () => server.audit() };
}

async function customerWithRequest() {
  const visitor = await visitorAt(bed, "questions");
  expect(await visitor.askForPass()).toBe("ok");
  return visitor.customer;
}

const hasRequest = async ({ id }) =>
  (await findPassRequest(bed, bed.db, await bed.directory.findById(id))) !== undefined;
const withLookUp = (findById) => ({ ...bed, directory: { ...bed.directory, findById } });
const down = withLookUp(() => Promise.reject(new Error("down")));

describe.each(["status", "signedIn"])("%s", async (purpose) => {
  const waiting = await customerWithRequest();
  const site = siteFor(purpose, waiting);
  const other = audiences[purpose === "status" ? "signedIn" : "status"];

  test("says whether the customer has enrolled, and nothing else", async () => {
    const [enrolled, fresh] = [await addCustomer(bed), await addCustomer(bed, { questions: undefined })];
    expect(await siteFor(purpose, enrolled).call()).toEqual({ status: 200, enrolled: true });
    expect(await siteFor(purpose, fresh).call()).toEqual({ status: 200, enrolled: false });
  });

  test.each([
    ["is an enrolment link's", "aud", () => site.sign({ aud: "regain-enrol", jti: "1" })],
    ["is the other call's", "aud", () => site.sign({ aud: other })],
    ["is also a link's", "aud", () => site.sign({ aud: [audiences[purpose], "regain-enrol"] })],
    ["has expired", "exp", () => site.sign({ exp: now - 30 })],
    ["never expires", "exp", () => site.sign({ exp: undefined })],
    ["is over ten minutes old", "iat", () => site.sign({ iat: now - 631 })],
    ["is dated in the future", "iat", () => site.sign({ iat: now + 31 })],
    ["names nobody", "sub", () => site.sign({ sub: undefined })],
    ["has a list for an id", "sub", () => site.sign({ sub: [waiting.id] })],
    ["has a NUL in its id", "sub", () => site.sign({ sub: "\0" })],
    ["has another's signature", "HS256", () => site.sign({ aud: "wrong too" }, `${secret}!`)],
    ["uses another algorithm", "HS256", () => site.sign({}, secret, "HS512")],
    ["is unsigned", "HS256", () => new UnsecuredJWT(site.claims).encode()],
    ["is the secret itself", "HS256", () => secret],
  ])("refuses a token that %s, and names %s", async (_, named, make) => {
    const message = expect.stringContaining(` ${named} `);
    expect(await site.call(await make())).toEqual({ status: 401, error: "token.invalid", message });
    expect(await hasRequest(waiting)).toBe(true);
  });

  test("accepts a token on the limits of its age, and a list of one audience", async () => {
    const { call, sign } = siteFor(purpose, await addCustomer(bed));
    const jwt = await sign({ iat: now - 629, exp: now - 29, aud: [audiences[purpose]] });
    expect(await call(jwt)).toMatchObject({ status: 200 });
  });

  test.each([{}, { authorization: "Basic abc" }])("asks for a bearer token, given %o", async (headers) => {
    const response = await site.send(headers);
    expect([response.status, response.headers.get("www-authenticate")]).toEqual([401, "Bearer"]);
    expect(await response.json()).toMatchObject({ error: "token.missing" });
  });

  test("tells an unknown customer, an unset secret and an outage apart", async () => {
    const customer = await addCustomer(bed);
    expect([
      await siteFor(purpose, { id: "nobody" }).call(),
      await siteFor(purpose, customer, { ...bed, env: {} }).call(),
      await siteFor(purpose, customer, down).call(),
    ]).toMatchObject([
      { status: 404, error: "customer.unknown" },
      { status: 404, error: "secret.unset" },
      { status: 503, error: "service.unavailable" },
    ]);
  });
});

test("a question leaves a request for a pass running, and is not audited", async () => {
  const customer = await customerWithRequest();
  const site = siteFor("status", customer);
  await site.call();
  expect([await hasRequest(customer), await site.audit()]).toEqual([true, []]);
});

test("a sign-in ends that customer's request, and only the report that ended it is audited", async () => {
  const [customer, neighbour] = [await customerWithRequest(), await customerWithRequest()];
  const site = siteFor("signedIn", customer);
  expect(await race(5, async () => (await site.call()).status)).toEqual({ 200: 5 });
  await site.call();
  expect([await hasRequest(customer), await hasRequest(neighbour)]).toEqual([false, true]);
  expect(await site.audit()).toEqual(["site.passCancel ok"]);
});

test("a sign-in ends the request while the directory is down", async () => {
  const customer = await customerWithRequest();
  await siteFor("signedIn", customer, down).call();
  expect(await hasRequest(customer)).toBe(false);
});

test("a sign-in ends the request under any spelling of the id that the directory accepts", async () => {
  const customer = await customerWithRequest();
  const forgiving = withLookUp((id) => bed.directory.findById(id.trim()));
  await siteFor("signedIn", { id: `${customer.id} ` }, forgiving).call();
  expect(await hasRequest(customer)).toBe(false);
});
