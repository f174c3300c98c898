import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { sql } from "drizzle-orm";
import { afterAll, expect, test } from "vitest";
import { connect } from "@/db/client";
import { keyUses } from "@/db/schema";
import { createTestDatabase } from "@/db/testing/database";
import { startResend } from "@/e2e/stand-ins/resend";
import { sampleDetails } from "@/lib/directory/testing/contract";
import { createMembers, readRecipe } from "@/lib/directory/testing/sql";
import { addCustomer, dumpDatabase, openTestBed, testSecret } from "@/lib/testing";
import { diagnose } from "./diagnose";
import { nameCause } from "./name-cause";

const folder = mkdtempSync(join(tmpdir(), "regain-doctor-"));
const resend = await startResend();
const bed = await openTestBed();
await addCustomer(bed, { ssn: undefined });
await addCustomer(bed, { ssn: undefined, lastName: undefined });
afterAll(async () => {
  await Promise.all([bed.close(), resend[Symbol.asyncDispose]()]);
  rmSync(folder, { recursive: true });
});

function examine(changes = {}, config = {}, username = undefined) {
  const REGAIN_CONFIG = join(folder, "config.json");
  writeFileSync(REGAIN_CONFIG, JSON.stringify(config));
  const sound = { APP_URL: "https://example.com", DATABASE_URL: bed.databaseUrl, REGAIN_SECRET: testSecret };
  const variables = { ...sound, ...resend.env, REGAIN_CONFIG, ...changes };
  return diagnose({ variables, migrationsFolder: "db/migrations", username });
}

const linesOf = (findings) => findings.map(({ name, advice }) => `${name}: ${advice}`);
const faultsOf = async (findings) => linesOf((await findings).filter(({ ok }) => !ok));
const like = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

test("a sound installation passes every check, and nothing in it changes", async () => {
  // A start would tidy this row away.
  await bed.db.insert(keyUses).values({ keyId: "retired", lastUsedAt: new Date(0) });
  const before = await dumpDatabase(bed);
  const findings = await examine();
  expect(await faultsOf(findings)).toEqual([]);
  expect(linesOf(findings)).toEqual(
    like(
      "^settings",
      "^database",
      "^migrations: Up",
      "^keys",
      "^identity fields: .*lastName.*: 1",
      "^stored ids",
      "^resend",
    ),
  );
  expect(await dumpDatabase(bed)).toBe(before);
  expect(resend.accepted).toEqual([]);
});

test("an empty database is not migrated", async () => {
  const DATABASE_URL = await createTestDatabase();
  const findings = await examine({ DATABASE_URL });
  expect(linesOf(findings)).toContainEqual(expect.stringMatching(/^migrations: \d+ pending/));
  expect(await faultsOf(findings)).toEqual(like("no customers"));
  await using client = connect(DATABASE_URL).$client;
  expect(await client`select from pg_namespace where nspname like 'regain%'`).toHaveLength(0);
});

test("wrong settings and a missing database stop none of the checks that can do without them", async () => {
  const wrong = { PORT: "x", APP_URL: "", DATABASE_URL: `${bed.databaseUrl}_gone`, RESEND_API_KEY: "re_x" };
  expect(await faultsOf(examine(wrong, { colour: 1 }))).toEqual(
    like(
      "PORT",
      "APP_URL",
      "colour",
      "^database: .*does not exist",
      "^directory: Not checked",
      "RESEND_API_KEY",
    ),
  );
});

test("a secret that does not open the data is named", async () => {
  expect(await faultsOf(examine({ REGAIN_SECRET: "x".repeat(32) }))).toEqual(
    like("^settings: .*refuses", "^keys: REGAIN_SECRET: lacks", "^directory: Not checked"),
  );
});

test("a field that step 1 asks for and no record has is named", async () => {
  const identity = { fields: ["username", "email", "ssn"] };
  expect(await faultsOf(examine({}, { identity }))).toEqual(like("None has ssn"));
});

test("an outside directory is checked, also while Regain's own database is missing", async () => {
  const DIRECTORY_URL = await createTestDatabase();
  await using members = await createMembers(DIRECTORY_URL);
  const details = sampleDetails();
  await members.add(details);
  const recipe = readRecipe("Postgres");
  expect(await faultsOf(examine({ DIRECTORY_URL }, recipe, details.username))).toEqual([]);
  expect(await faultsOf(examine({ DIRECTORY_URL }, recipe, "nobody"))).toEqual(like("No record has"));

  const withSsn = { ...recipe, identity: { fields: ["username", "email", "ssn"] } };
  expect(await faultsOf(examine({ DIRECTORY_URL, DATABASE_URL: "" }, withSsn))).toEqual(
    like("DATABASE_URL: is not set", "^database: Not checked", "^directory.customers: .*ssn"),
  );
});

test("a database from a newer build, and a read-only one, are refused", async () => {
  await using newer = await openTestBed();
  const changes = { DATABASE_URL: newer.databaseUrl };
  await newer.db.$client`insert into regain.migrations (hash, created_at) values ('', 9e12)`;
  expect((await faultsOf(examine(changes))).slice(0, 2)).toEqual(
    like("^settings: .*refuses", "^migrations: A newer"),
  );

  const name = sql.identifier(new URL(newer.databaseUrl).pathname.slice(1));
  await newer.db.execute(sql`alter database ${name} set default_transaction_read_only = on`);
  expect((await faultsOf(examine(changes)))[0]).toMatch(/^database: It is read-only/);
});

test.each([
  [sql`select ${"Ruiz"} from nowhere`, 'relation "nowhere" does not exist'],
  [sql`select ${"Ruiz"}::uuid`, "a value was refused (SQLSTATE 22P02)"],
])("a failed query is named by its cause, without its parameters (%#)", async (query, cause) => {
  expect(await bed.db.execute(query).catch(nameCause)).toBe(`A database query failed: ${cause}`);
});

test("the settings line fails when start would stop at the directory's settings", async () => {
  expect(await faultsOf(examine({}, { directory: { preset: "django" } }))).toEqual(
    like('^settings: "regain start" refuses them. See "directory"', "^directory: DIRECTORY_URL: is not set"),
  );
});
