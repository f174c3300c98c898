import { afterAll, describe, expect, test } from "vitest";
import { inventCustomer } from "@/e2e/kit/customer";
import { createConnection } from "@/lib/directory/ldap/connection";
import { readEndpoint } from "@/lib/directory/ldap/endpoint";
import { passwordModify } from "@/lib/directory/ldap/modify-password";
import {
  addEnrolled,
  awkwardPassword,
  describeDirectory,
  expectOneReset,
} from "@/lib/directory/testing/contract";
import { expectCustomFields } from "@/lib/directory/testing/custom-fields";
import { hashAnswers, storeEnrolment } from "@/lib/records/enrolments";
import { hasPassword, newPassword, oldPassword, openTestBed, race, visitorAt } from "@/lib/testing";
import { customFacts, customIdentity } from "@/lib/testing/custom-fields";
import { Deployment, secret } from "./support/deployment";
import { tapLdap } from "./support/ldap-tap";
import { runOpenLdap } from "./support/openldap";

const site = await Deployment.open();
afterAll(() => site[Symbol.asyncDispose]());
const ldap = await runOpenLdap();
afterAll(() => ldap[Symbol.asyncDispose]());
const { accepts } = ldap.store;
const { attributes } = ldap.config.directory;

const openBed = (settings = {}, env = {}, server = ldap) =>
  openTestBed({
    databaseUrl: site.postgres.url,
    secrets: [secret],
    config: { ...server.config, directory: { ...server.config.directory, ...settings } },
    env: { ...server.env, LOG_LEVEL: "silent", ...env },
  });
const atReset = async (bed, { store } = ldap) =>
  visitorAt(bed, "reset", await addEnrolled({ bed, ...store }));
const adviceFor = async (bed) =>
  (await bed.directory.check()).flatMap(({ ok, advice }) => (ok ? [] : advice));

describeDirectory("OpenLDAP over StartTLS", async () => {
  const bed = await openBed();
  return { ...ldap.store, bed, close: bed.close };
});

test("the company's own fields come from the attributes that are named for them", async () => {
  const own = {
    policyNumber: "employeeNumber",
    cardNumber: "mail",
    agentName: "sn",
    renewalDate: "birthDate",
  };
  const open = (attributes) =>
    openTestBed({
      databaseUrl: site.postgres.url,
      secrets: [secret],
      config: { identity: customIdentity(), directory: { ...ldap.config.directory, attributes } },
      env: ldap.env,
    });
  await using bed = await open(own);
  const { policyNumber, cardNumber, agentName, renewalDate } = customFacts;
  const details = {
    accountNumber: policyNumber,
    email: cardNumber,
    lastName: agentName,
    dateOfBirth: renewalDate,
  };
  await expectCustomFields(bed, await addEnrolled({ bed, ...ldap.store }, details));

  const { policyNumber: _, ...others } = own;
  await using unnamed = await open(others);
  expect(await adviceFor(unnamed)).toEqual([expect.stringContaining("directory.attributes.policyNumber")]);
});

test("an empty password is wrong, though the server would take the bind", async () => {
  await using bed = await openBed();
  expect(await hasPassword(bed, await addEnrolled({ bed, ...ldap.store }), "")).toBe(false);
});

test("a spelling that only the server takes for the username buys no guess at its password", async () => {
  await using bed = await openBed();
  const visitor = await visitorAt(
    bed,
    "identity",
    await addEnrolled({ bed, ...ldap.store }, { username: "two words" }),
  );
  const { username } = visitor.customer;
  expect(await visitor.signIn(oldPassword, "two  words")).toBe("signIn.wrong");
  expect(await visitor.signIn(oldPassword, username.toUpperCase())).toBe("ok");
});

test("a stranger's lockout does not end a recovery, and the new password lifts it", async () => {
  await using bed = await openBed();
  const visitor = await atReset(bed);
  for (const guess of ["one", "two", "three"]) await accepts(visitor.customer, guess);
  expect(await accepts(visitor.customer, oldPassword)).toBe(false);
  expect(await visitor.reset()).toBe("ok");
  expect(await accepts(visitor.customer, newPassword)).toBe(true);
});

test("a write that was prepared before another change is not sent", async () => {
  await using bed = await openBed();
  const customer = await addEnrolled({ bed, ...ldap.store });
  const stale = await bed.directory.findById(customer.id);
  await ldap.store.change(customer, { password: "set by the help desk" });
  expect(await bed.directory.writePassword(stale, newPassword, "id")).toMatchObject({ stored: false });
  expect(await accepts(customer, "set by the help desk")).toBe(true);
});

test("without read access to the hash nothing is written, until pwdChangedTime stands in", async () => {
  await using strict = await runOpenLdap({ '" write': '" =wx' });
  await using blind = await openBed({}, {}, strict);
  const refused = await atReset(blind, strict);
  expect(await adviceFor(blind)).toEqual([expect.stringContaining("userPassword can be read on 0 of 1")]);
  expect(await blind.directory.rehearseWrite(refused.customer)).toMatchObject({ ok: false });
  expect(await refused.reset()).toBe("password.notStored");
  expect(await strict.store.accepts(refused.customer, oldPassword)).toBe(true);

  await using bed = await openBed(
    { attributes: { ...attributes, passwordVersion: "pwdChangedTime" } },
    {},
    strict,
  );
  expect(await adviceFor(bed)).toEqual([]);
  expect(await (await visitorAt(bed, "reset", refused.customer)).reset()).toBe("ok");
  expect(await strict.store.accepts(refused.customer, newPassword)).toBe(true);
});

test.each([
  [{}, { DIRECTORY_SECRET: "wrong" }, "DIRECTORY_SECRET"],
  [{ baseDn: "ou=nobody,dc=example,dc=com" }, {}, "directory.baseDn does not exist"],
  [{ filter: "(objectClass=device)" }, {}, "directory.filter"],
  [{ attributes: {} }, {}, "directory.attributes.accountNumber"],
  [{ attributes: { ...attributes, passwordVersion: "entryCSN" } }, {}, "A failed bind"],
])("a check says what to fix (%#)", async (settings, env, advice) => {
  await using bed = await openBed(settings, env);
  await addEnrolled({ bed, ...ldap.store });
  expect(await adviceFor(bed)).toEqual([expect.stringContaining(advice)]);
});

test("a base that refers to another server is not followed, and the check says so", async () => {
  await using other = await tapLdap(ldap.port);
  const baseDn = "ou=elsewhere,ou=people,dc=example,dc=com";
  const entry = `dn: ${baseDn}\nobjectClass: referral\nobjectClass: extensibleObject\nref: ${other.url}/${baseDn}\n`;
  ldap.commands.run("ldapadd", ["-M"], entry);
  await using bed = await openBed({ baseDn });
  expect(await adviceFor(bed)).toEqual([expect.stringContaining("follows no referral")]);
  await using above = await openBed();
  expect(await (await atReset(above)).reset()).toBe("ok");
  expect(other.sent).toEqual([]);
});

describe("a rehearsal", () => {
  const policy = "cn=policy,dc=example,dc=com";

  test.each([
    ["passes", {}, {}, true, "allowed a trial write"],
    ["notices missing access", { '" write': '" read' }, {}, false, "Let Regain write userPassword"],
    ["notices pwdSafeModify", {}, { pwdSafeModify: "TRUE" }, false, "has pwdSafeModify"],
  ])("%s, as the check and the write then do", async (_, access, rules, ok, advice) => {
    await using server = await runOpenLdap(access);
    server.commands.replace(policy, { pwdInHistory: "3", ...rules });
    await using bed = await openBed({}, {}, server);
    const visitor = await atReset(bed, server);
    const everything = () => server.commands.run("ldapsearch", ["-b", "dc=example,dc=com", "*", "+"]);
    const before = everything();

    const rehearsal = await bed.directory.rehearseWrite(visitor.customer);
    expect(rehearsal).toMatchObject({ ok, advice: expect.stringContaining(advice) });
    expect(await adviceFor(bed)).toEqual(ok ? [] : [expect.stringContaining(advice)]);
    expect(everything()).toBe(before);
    expect(await visitor.reset()).toBe(ok ? "ok" : "password.notStored");
  });
});

describe("connections", () => {
  test("ldaps works with the company's CA, and not without", async () => {
    await using trusting = await openBed({}, { DIRECTORY_URL: ldap.ldapsUrl });
    expect(await (await atReset(trusting)).reset()).toBe("ok");
    await using doubting = await openBed({ caFile: undefined }, { DIRECTORY_URL: ldap.ldapsUrl });
    expect(await adviceFor(doubting)).toEqual([expect.stringContaining("directory.caFile")]);
  });

  test.each([
    ["an unknown CA", { ca: undefined }, "self-signed"],
    ["another host's name", { host: "ldap.example.com" }, "does not match"],
  ])("StartTLS refuses a certificate with %s", async (_, change, fault) => {
    const endpoint = readEndpoint(ldap.env, ldap.config.directory);
    const connection = createConnection({ ...endpoint, tls: { ...endpoint.tls, ...change } });
    await expect(connection.open().finally(connection.close)).rejects.toThrow(fault);
  });

  test("after the server restarts, Regain starts TLS and binds again", async () => {
    await using tap = await tapLdap(ldap.port);
    await using bed = await openBed({}, { DIRECTORY_URL: tap.url });
    const visitor = await atReset(bed);
    await ldap.restart();
    expect(await visitor.reset()).toBe("ok");
    expect(tap.sent.length).toBeGreaterThan(1);
    expect(tap.sent.join()).not.toContain("dc=example");
  });

  test("a client whose line has dropped does not open an anonymous one", async () => {
    await using tap = await tapLdap(ldap.port);
    const settings = { ...ldap.config.directory, caFile: undefined };
    const connection = createConnection(readEndpoint({ ...ldap.env, DIRECTORY_URL: tap.url }, settings));
    await connection.open();
    await ldap.restart();
    await expect.poll(() => connection.client.isConnected).toBe(false);
    await expect(connection.client.search("", { scope: "base" })).rejects.toThrow("was lost");
    expect(tap.sent).toHaveLength(1);
  });
});

describe.each(["silence", "hanging up"])("a line that fails by %s", (by) => {
  const timeoutSeconds = 2;
  async function openTapped() {
    const tap = await tapLdap(ldap.port);
    const bed = await openBed({ caFile: undefined, timeoutSeconds }, { DIRECTORY_URL: tap.url });
    const close = () => bed.close().then(tap[Symbol.asyncDispose]);
    return { tap, bed, visitor: await atReset(bed), [Symbol.asyncDispose]: close };
  }

  test("before the write is sent is a plain refusal", async () => {
    await using line = await openTapped();
    const customer = await line.bed.directory.findById(line.visitor.customer.id);
    line.tap.lose({ marker: customer.id, of: "request", by });
    const written = await line.bed.directory.writePassword(customer, newPassword, "id");
    expect(written.problem).toEqual({ reason: "password.notStored" });
  });

  test("before the write lands leaves the password, and the code works later", async () => {
    await using line = await openTapped();
    line.tap.lose({ marker: passwordModify, of: "request", by });
    expect(await line.visitor.reset()).toBe("password.pending");
    expect(await accepts(line.visitor.customer, oldPassword)).toBe(true);
    line.bed.advance({ seconds: 2 * timeoutSeconds });
    expect(await line.visitor.reset()).toBe("ok");
    await expectOneReset(line.visitor);
  });

  test("after the write lands is settled by the password's version", async () => {
    await using line = await openTapped();
    line.tap.lose({ marker: passwordModify, of: "answer", by });
    expect(await line.visitor.reset()).toBe("ok");
    expect(await accepts(line.visitor.customer, newPassword)).toBe(true);
    await expectOneReset(line.visitor);
  });
});

test("100 look-ups and sign-ins at once share three connections", async () => {
  await using tap = await tapLdap(ldap.port);
  await using bed = await openBed({ connections: 3 }, { DIRECTORY_URL: tap.url });
  const customer = await addEnrolled({ bed, ...ldap.store });
  expect(await race(100, async () => `${await hasPassword(bed, customer, oldPassword)}`)).toEqual({
    true: 100,
  });
  expect(tap.sent).toHaveLength(3);
});

test("under regain start, the server's refusal is shown, and then the same code sets a password that binds", async () => {
  await using bed = await openBed();
  const customer = inventCustomer({ password: oldPassword });
  const id = await ldap.store.add(customer);
  await storeEnrolment(bed, bed.db, id, await hashAnswers(bed, customer.questions));
  const walk = site.walk(customer, [await site.start({ ...ldap.env, REGAIN_CONFIG: ldap.configFile })]);
  const { form } = await walk.to("reset");
  const { code } = await walk.rightValues(form);
  const choose = (password) => walk.visitor.submit(form, { code, password, confirmPassword: password });

  const refusal = await choose(oldPassword);
  expect(refusal.error).toBe("password.refusedBecause");
  expect(refusal.body).toContain("accept that password: Password is not being changed from existing value<");
  expect((await choose(awkwardPassword)).path).toBe("/recover/done");
  expect(await accepts({ id }, awkwardPassword)).toBe(true);
  expect(await accepts({ id }, awkwardPassword.trim())).toBe(false);
  expect(await accepts({ id }, oldPassword)).toBe(false);
});
