import { afterAll, beforeEach, expect, test } from "vitest";
import { createTestDatabase } from "@/db/testing/database";
import { hashFormatSchema } from "@/lib/base/config/hash-format";
import { hashAs } from "@/lib/base/hashing/formats";
import { proveReset } from "@/lib/operation/doctor/prove-reset";
import { oldPassword, openTestBed, visitorAt } from "@/lib/testing";
import { addEnrolled } from "../testing/contract";
import { createMembers, readRecipe } from "../testing/sql";

const [DIRECTORY_URL, databaseUrl] = [await createTestDatabase(), await createTestDatabase()];
const members = await createMembers(DIRECTORY_URL);
const { sql } = members;
afterAll(() => members[Symbol.asyncDispose]());
beforeEach(() => sql`truncate members, member_sessions`);

const bcrypt = (prefix) => ({ format: "bcrypt", cost: 10, prefix });
const wordpress68 = { format: "wordpress", prehash: true };
const peppered = { format: "devise", cost: 10, pepper: "a sample pepper" };

/** A company whose login wrote `stored`, and a Regain that is set up with `changes`. */
async function openCompany(stored, changes) {
  const config = readRecipe("Postgres", changes);
  const bed = await openTestBed({ databaseUrl, config, env: { DIRECTORY_URL, LOG_LEVEL: "silent" } });
  const customer = await addEnrolled({ bed, add: members.add });
  await sql`update members set password_hash = ${await hashAs(hashFormatSchema.parse(stored), oldPassword)}`;
  return {
    ...bed,
    customer,
    readHash: async () => (await sql`select password_hash from members`)[0].password_hash,
  };
}

const lineOf = async ({ directory }) =>
  (await directory.check()).find(({ name }) => name === "stored hashes");

test.each([
  [{ format: "better-auth" }, bcrypt(), /better-auth \(1\).*directory.preset to "better-auth"/],
  [{ format: "spring-security" }, bcrypt(), /format to "spring-security"/],
  [{ format: "wordpress" }, wordpress68, /Turn that off/],
  [bcrypt(), { format: "better-auth" }, /bcrypt \$2b\$ \(1\).*Set directory.hash/],
])("with %j stored, step 4 does not write %j, and doctor says what fits", async (stored, hash, advice) => {
  await using company = await openCompany(stored, { hash });
  const before = await company.readHash();
  const visitor = await visitorAt(company, "reset", company.customer);
  expect([await visitor.reset(), await company.readHash()]).toEqual(["password.cannotStore", before]);
  expect(await lineOf(company)).toMatchObject({ ok: false, advice: expect.stringMatching(advice) });
});

test.each([
  ["a login that may check both", bcrypt(), { hash: { format: "argon2id" } }],
  ["a company that says so", { format: "better-auth" }, { hash: bcrypt(), checkStoredHashes: false }],
  ["WordPress's own format", wordpress68, { hash: { format: "wordpress" } }],
])("a new format is written for %s", async (_, stored, changes) => {
  await using company = await openCompany(stored, changes);
  expect(await (await visitorAt(company, "reset", company.customer)).reset()).toBe("ok");
});

test("plain bcrypt on WordPress takes only passwords that WordPress leaves alone", async () => {
  await using company = await openCompany(wordpress68, { hash: bcrypt() });
  expect((await lineOf(company)).advice).toContain('preset to "wordpress"');
  const visitor = await visitorAt(company, "reset", company.customer);
  expect(await visitor.reset({ password: "my dog's walnut harbour tiger" })).toBe("password.refused");
  expect(await visitor.reset({ password: "my dogs walnut harbour tiger" })).toBe("ok");
});

test("bcrypt is written with the prefix that is stored, and doctor asks for it", async () => {
  await using company = await openCompany(bcrypt("$2y$"), { hash: bcrypt() });
  expect(await lineOf(company)).toMatchObject({
    ok: false,
    advice: expect.stringMatching(/"\$2y\$".*"laravel"/),
  });
  await visitorAt(company, "done", company.customer);
  expect(await company.readHash()).toMatch(/^\$2y\$/);
});

test.each([
  ["a missing pepper", { hash: { ...peppered, pepper: undefined } }, [/^false .*pepper/]],
  ["a sound set-up", { hash: peppered }, [/^true/, /^true .*rolled back/]],
  [
    "a column that is too short",
    { hash: peppered, setPassword: "update members set password_hash = left(:hash, 40) where id = :id" },
    [/^true/, /^false .*too short/],
  ],
])("doctor's test password finds %s, and changes nothing", async (_, changes, lines) => {
  await using company = await openCompany(peppered, changes);
  await sql`insert into member_sessions values (${company.customer.id})`;
  const readAll = () => sql`select * from members join member_sessions on member_id = id`;
  const before = await readAll();
  const { directory, customer } = company;
  const findings = await proveReset(directory, await directory.findById(customer.id), oldPassword);
  expect(findings.map(({ ok, advice }) => `${ok} ${advice}`)).toEqual(
    lines.map((line) => expect.stringMatching(line)),
  );
  expect(await readAll()).toEqual(before);
});

test("a preset does not write bcrypt for a site that has moved to Argon2", async () => {
  await using company = await openCompany(
    { format: "argon2id" },
    { preset: "laravel", hash: bcrypt("$2y$") },
  );
  expect(await (await visitorAt(company, "reset", company.customer)).reset()).toBe("password.cannotStore");
});

test("a prefix that was chosen is kept, and a row with no username stops nobody", async () => {
  await using company = await openCompany(bcrypt("$2a$"), { hash: bcrypt("$2y$") });
  await sql`insert into members (login) values (null)`;
  await visitorAt(company, "done", company.customer);
  expect(await sql`select from members where password_hash like '$2y$%'`).toHaveLength(1);
});
