import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { addEnrolled, describeDirectory, expectOneReset } from "@/lib/directory/testing/contract";
import { expectCustomFields } from "@/lib/directory/testing/custom-fields";
import { hasPassword, newPassword, oldPassword, openTestBed, Visitor, visitorAt } from "@/lib/testing";
import { customFacts, customIdentity } from "@/lib/testing/custom-fields";
import { documentedBlock } from "@/lib/testing/documented";
import { Deployment } from "./support/deployment";
import { customers, domain, runSamba } from "./support/samba";

const samba = await runSamba();
afterAll(() => samba[Symbol.asyncDispose]());
const site = await Deployment.open();
afterAll(() => site[Symbol.asyncDispose]());
const { ldap, store, dnOf, caFile } = samba;
const { accepts } = store;

const guide = JSON.parse(
  documentedBlock("user-store-active-directory.md", "json", { "/etc/regain/domain-ca.pem": caFile }),
);
const open = (directory, env) =>
  openTestBed({
    databaseUrl: site.postgres.url,
    // The contract signs in through Regain, which the preset turns off.
    config: { directory, signIn: { enabled: true } },
    env: { ...samba.env, LOG_LEVEL: "silent", ...env },
  });
const openBed = (settings = {}, env = {}) => open({ ...guide.directory, ...settings }, env);
const bed = await openBed();
afterAll(bed.close);

const addCustomer = () => addEnrolled({ bed, ...store });
const atReset = async (on = bed) => visitorAt(on, "reset", await addCustomer());
const adviceFor = async (on) => (await on.directory.check()).flatMap(({ ok, advice }) => (ok ? [] : advice));

describeDirectory("Samba's Active Directory", async () => {
  const bed = await openBed({ attributes: { accountNumber: "employeeID", dateOfBirth: "info" } });
  return { ...store, bed, close: bed.close };
});

test("the company's own fields are attributes, beside those of the preset", async () => {
  const attributes = {
    policyNumber: "employeeNumber",
    cardNumber: "pager",
    agentName: "department",
    renewalDate: "comment",
  };
  await using own = await openTestBed({
    databaseUrl: site.postgres.url,
    config: { identity: customIdentity(), directory: { ...guide.directory, attributes } },
    env: { ...samba.env, LOG_LEVEL: "silent" },
  });
  const customer = await addCustomer();
  const values = Object.entries(attributes).map(([field, attribute]) => [attribute, customFacts[field]]);
  ldap.replace(dnOf(customer), Object.fromEntries(values));
  await expectCustomFields(own, customer);
  expect(await adviceFor(own)).toEqual([]);
});

describe("set-up", () => {
  test.each([
    ["ldap://regain@127.0.0.1", {}],
    [`ldaps://regain@corp.example.com@127.0.0.1:636/${customers}`, {}],
    ["ldaps://127.0.0.1", { bindDn: "CORP\\regain", baseDn: customers }],
    ["ldaps://127.0.0.1", { bindDn: `CN=Service regain,CN=Users,${domain}` }],
  ])("%s with %j resets a password", async (DIRECTORY_URL, settings) => {
    await using bed = await openBed(settings, { DIRECTORY_URL });
    const visitor = await atReset(bed);
    expect(await visitor.reset()).toBe("ok");
    expect(await accepts(visitor.customer, newPassword)).toBe(true);
    expect(await adviceFor(bed)).toEqual([]);
  });

  test("a base in the URL keeps out the rest of the domain, and without one the check says so", async () => {
    await using narrow = await openBed({}, { DIRECTORY_URL: `ldaps://regain@127.0.0.1/${customers}` });
    await addCustomer();
    expect(await narrow.directory.findByUsername("regain")).toBeUndefined();
    expect(JSON.stringify(await narrow.directory.check())).not.toContain("keep staff out");
    expect(await bed.directory.findByUsername("regain")).toBeDefined();
    expect(JSON.stringify(await bed.directory.check())).toContain("keep staff out");
  });

  test("without the preset, the check names it", async () => {
    const settings = {
      type: "ldap",
      bindDn: `CN=Service regain,CN=Users,${domain}`,
      baseDn: customers,
      caFile,
    };
    await using bed = await open(settings, { DIRECTORY_URL: "ldaps://127.0.0.1" });
    expect(await adviceFor(bed)).toEqual([
      expect.stringContaining('Set directory.preset to "active-directory"'),
    ]);
  });

  test.each([
    [{}, { DIRECTORY_SECRET: "wrong" }, "DIRECTORY_SECRET"],
    [{ caFile: undefined }, { DIRECTORY_URL: "ldap://regain@127.0.0.1" }, "directory.caFile"],
    [{ baseDn: `OU=Nobody,${domain}` }, {}, "directory.baseDn does not exist"],
    [{ attributes: { passwordVersion: "uSNChanged" } }, {}, "to pwdLastSet"],
  ])("a check says what to fix (%#)", async (settings, env, advice) => {
    await using bed = await openBed(settings, env);
    await addCustomer();
    expect(await adviceFor(bed)).toEqual([expect.stringContaining(advice)]);
  });
});

test.each([
  ["both", ["resetPassword", "writeLockoutTime"], true, "may reset"],
  ["all", ["fullControl"], true, "may reset"],
  ["none", [], false, 'lacks "Reset password" and "Write lockoutTime".'],
  ["reset", ["resetPassword"], false, 'lacks "Write lockoutTime".'],
  ["unlock", ["writeLockoutTime"], false, 'lacks "Reset password".'],
  ["denied", ["fullControl", "denyResetPassword"], false, 'lacks "Reset password".'],
])("the rehearsal foretells the write of an account with rights: %s", async (name, rights, ok, advice) => {
  await samba.addServiceAccount(name, ...rights);
  await using bed = await openBed({}, { DIRECTORY_URL: `ldaps://${name}@127.0.0.1/${customers}` });
  const visitor = await atReset(bed);
  const before = await bed.directory.findById(visitor.customer.id);
  expect(await bed.directory.rehearseWrite(before)).toMatchObject({
    ok,
    advice: expect.stringContaining(advice),
  });
  expect(await adviceFor(bed)).toEqual(ok ? [] : [expect.stringContaining(advice)]);
  expect(await bed.directory.findById(before.id)).toEqual(before);

  expect(await visitor.reset()).toBe(ok ? "ok" : "password.notStored");
  expect(await accepts(visitor.customer, ok ? newPassword : oldPassword)).toBe(true);
});

describe("passwords", () => {
  test.each([
    ["quotes", `"my dog's" walnut "harbour"`],
    ["backslashes", "walnut\\harbour\\\\violin\\"],
    ["outer spaces", "  walnut harbour violin "],
    ["decomposed letters", "crème brûlée über señor".normalize("NFD")],
    ["wide letters", "ｗａｌｎｕｔ ｈａｒｂｏｕｒ ｖｉｏｌｉｎ"],
    ["emoji", "walnut 🐈 harbour 👩‍👩‍👧 violin"],
    ["more than 72 bytes", `${newPassword} ${oldPassword} ${newPassword}`],
    ["256 characters", `${newPassword} ${oldPassword} tiger `.repeat(5).slice(0, 256)],
  ])("one with %s binds as it was typed", async (_, password) => {
    const visitor = await atReset();
    expect(await visitor.reset({ password })).toBe("ok");
    expect(await accepts(visitor.customer, password.slice(0, -1))).toBe(false);
    expect(await accepts(visitor.customer, password)).toBe(true);
    expect(await hasPassword(bed, visitor.customer, password)).toBe(true);
  });

  test.each([
    ["a NUL", "walnut harbour\0violin cactus", "password.refused"],
    ["more than 256 UTF-16 units", `${newPassword} ${"🐈🦊🐙🌵🎻".repeat(23)}`, "password.tooLong"],
  ])("one with %s is refused, and the code still works", async (_, password, reason) => {
    const visitor = await atReset();
    expect(await visitor.reset({ password })).toBe(reason);
    expect(await visitor.reset()).toBe("ok");
  });

  test("the domain's policy refuses one, and the same code then sets a better one", async () => {
    const visitor = await atReset();
    ldap.replace(domain, { pwdProperties: "1" });
    onTestFinished(() => ldap.replace(domain, { pwdProperties: "0" }));
    expect(await visitor.reset({ password: "walnutharbourviolin" })).toBe("password.refusedByDomain");
    expect(await accepts(visitor.customer, oldPassword)).toBe(true);
    expect(await visitor.reset({ password: "Walnut harbour violin 7" })).toBe("ok");
    expect(await accepts(visitor.customer, "Walnut harbour violin 7")).toBe(true);
    await expectOneReset(visitor);
  });

  test("the domain's history does not apply to a reset", async () => {
    expect(ldap.read(domain, "pwdHistoryLength")).toBe("24");
    expect(await (await atReset()).reset({ password: oldPassword })).toBe("ok");
  });

  test("a write whose answer is lost is settled by pwdLastSet", async () => {
    await using bed = await openBed();
    const { writePassword } = bed.directory;
    bed.directory.writePassword = (...args) =>
      writePassword(...args).then(() => Promise.reject(new Error("lost")));
    const visitor = await atReset(bed);
    expect(await visitor.reset()).toBe("ok");
    await expectOneReset(visitor);
  });
});

describe("accounts", () => {
  const ticksAt = (date) => String((BigInt(date.getTime()) + 11_644_473_600_000n) * 10_000n);
  const identify = (customer) => new Visitor(bed, customer).identify();

  test("a stranger's lockout does not end a recovery, and the new password lifts it", async () => {
    const visitor = await atReset();
    for (const guess of ["one", "two", "three"]) await accepts(visitor.customer, guess);
    expect(await accepts(visitor.customer, oldPassword)).toBe(false);
    expect(await hasPassword(bed, visitor.customer, oldPassword)).toBe(false);
    expect(await visitor.reset()).toBe("ok");
    expect(await accepts(visitor.customer, newPassword)).toBe(true);
  });

  test("a customer who must change their password can reset it, and then need not", async () => {
    const customer = await addCustomer();
    ldap.replace(dnOf(customer), { pwdLastSet: "0" });
    expect(await accepts(customer, oldPassword)).toBe(false);
    expect(await (await visitorAt(bed, "reset", customer)).reset()).toBe("ok");
    expect(await accepts(customer, newPassword)).toBe(true);
  });

  test.each([
    ["is disabled", { userAccountControl: "66050" }],
    ["has expired", { accountExpires: ticksAt(new Date("2020-01-01")) }],
    ["needs a smart card", { userAccountControl: String(0x4_0200) }],
  ])("one that %s cannot bind, and cannot start a recovery", async (_, values) => {
    const customer = await addCustomer();
    ldap.replace(dnOf(customer), values);
    expect(await accepts(customer, oldPassword)).toBe(false);
    expect(await identify(customer)).toBe("identity.mismatch");
  });

  test("one that expires in a second, or never, can start a recovery", async () => {
    for (const accountExpires of [ticksAt(new Date(bed.now().getTime() + 1000)), "0"]) {
      const customer = await addCustomer();
      ldap.replace(dnOf(customer), { accountExpires });
      expect(await identify(customer)).toBe("ok");
    }
  });

  const join = (group, member) =>
    ldap.run(
      "ldapmodify",
      [],
      `dn: ${group},${domain}\nchangetype: modify\nadd: member\nmember: ${member}\n`,
    );

  test.each([
    ["a Domain Admin", (dn) => join("CN=Domain Admins,CN=Users", dn)],
    ["an Enterprise Admin", (dn) => join("CN=Enterprise Admins,CN=Users", dn)],
    ["a Backup Operator", (dn) => join("CN=Backup Operators,CN=Builtin", dn)],
    ["marked by adminCount", (dn) => ldap.replace(dn, { adminCount: "1" })],
    [
      "a Domain Admin by primary group",
      (dn) => {
        join("CN=Domain Admins,CN=Users", dn);
        ldap.replace(dn, { primaryGroupID: "512" });
      },
    ],
  ])("one that is %s is no customer, whatever the filter", async (_, promote) => {
    await using bed = await openBed({ filter: "(objectClass=user)" });
    const customer = await addCustomer();
    expect(await bed.directory.findById(customer.id)).toBeDefined();
    promote(dnOf(customer));
    expect(await bed.directory.findById(customer.id)).toBeUndefined();
  });

  test("the domain's own accounts, and computers, are no customers", async () => {
    ldap.add(`CN=PC1,${customers}`, { objectClass: "computer", sAMAccountName: "PC1$" });
    for (const name of ["Administrator", "Guest", "krbtgt", "DC1$", "PC1$"]) {
      expect(await bed.directory.findByUsername(name), name).toBeUndefined();
    }
  });
});

// Last, because it changes the server for good.
test("by default, the domain still takes the old password just after a reset", async () => {
  await samba.keepOldPasswords();
  const visitor = await atReset();
  expect(await visitor.reset()).toBe("ok");
  expect(await accepts(visitor.customer, newPassword)).toBe(true);
  expect(await accepts(visitor.customer, oldPassword)).toBe(true);
});
