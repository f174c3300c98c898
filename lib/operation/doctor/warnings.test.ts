import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, expect, test } from "vitest";
import { createTestDatabase } from "@/db/testing/database";
import { startResend } from "@/e2e/stand-ins/resend";
import { sampleDetails } from "@/lib/directory/testing/contract";
import { createMembers, readRecipe } from "@/lib/directory/testing/sql";
import { addCustomer, dumpDatabase, openTestBed, testSecret } from "@/lib/testing";
import { findWarnings } from "./warnings";

const folder = mkdtempSync(join(tmpdir(), "regain-warnings-"));
const resend = await startResend();
const bed = await openTestBed();
await addCustomer(bed);
afterAll(async () => {
  await Promise.all([bed.close(), resend[Symbol.asyncDispose]()]);
  rmSync(folder, { recursive: true });
});

function variablesOf(config, changes) {
  const REGAIN_CONFIG = join(folder, "config.json");
  const brand = { name: "Harbour", support: { phone: "555 0100" } };
  writeFileSync(REGAIN_CONFIG, JSON.stringify({ brand, ...config }));
  const sound = { APP_URL: "https://example.com", DATABASE_URL: bed.databaseUrl, REGAIN_SECRET: testSecret };
  return { ...sound, ...resend.env, REGAIN_CONFIG, ...changes };
}

const namesOf = async (config, changes) =>
  (await findWarnings(variablesOf(config, changes))).map(({ name }) => name);

test.each([
  [{}, []],
  [{ brand: {} }, ["brand", "brand.support"]],
  [{ questions: { whenMissing: "skip" } }, ["questions.whenMissing"]],
  [{ questions: { whenMissing: "skip", skipUntil: "2001-01-01" } }, []],
  [{ helpDesk: { waitHours: 24 } }, ["helpDesk.waitHours"]],
  [{ identity: { optional: ["lastName"] } }, ["identity.optional"]],
  [{ identity: { allowTwoFields: true, fields: ["username", "email"] } }, ["identity.allowTwoFields"]],
  [{ limits: { triesPerPauseLink: 6 } }, ["limits.triesPerPauseLink"]],
])("the config %j warns of %j", async (config, names) => {
  expect(await namesOf(config)).toEqual(names);
});

test("fewer than half enrolled is a warning unless there is another way through, and so are gaps in records", async () => {
  await using own = await openTestBed();
  const changes = { DATABASE_URL: own.databaseUrl };
  await addCustomer(own);
  await addCustomer(own, { questions: [] });
  expect(await namesOf({}, changes)).toEqual([]);
  await addCustomer(own, { questions: [], lastName: undefined, email: undefined, phone: undefined });
  const before = await dumpDatabase(own);
  expect(await namesOf({}, changes)).toEqual(["enrolment", "missing details", "missing addresses"]);
  for (const config of [{ helpDesk: { waitHours: 1 } }, { questions: { whenMissing: "skip" } }]) {
    expect(await namesOf(config, changes)).not.toContain("enrolment");
  }
  expect(await dumpDatabase(own)).toBe(before);
});

test("a username look-up that no index serves is a warning, however small the table", async () => {
  const DIRECTORY_URL = await createTestDatabase();
  await using members = await createMembers(DIRECTORY_URL);
  await members.add({ ...sampleDetails(), lastName: null });
  await members.sql`analyze`;
  const warn = () => namesOf(readRecipe("Postgres"), { DIRECTORY_URL });
  expect(await warn()).toEqual(["missing details", "username look-up", "signIn.enabled"]);
  await members.sql`create index on members (lower(login))`;
  expect(await warn()).toEqual(["missing details", "signIn.enabled"]);
});

test("a warning leaves the exit status and the findings alone, but all is not well", async () => {
  const bin = join(import.meta.dirname, "../../../bin/regain.js");
  const doctor = async (config, ...args) =>
    (
      await promisify(execFile)(process.execPath, [bin, "doctor", ...args], {
        cwd: folder,
        env: variablesOf(config),
      })
    ).stdout;
  expect(await doctor({})).toContain("All is well");
  const warned = await doctor({ brand: {} });
  expect(warned).toMatch(/^ +warn +brand /m);
  expect(warned).not.toMatch(/All is well|MEND/);
  const { ok, findings, warnings } = JSON.parse(await doctor({ brand: {} }, "--json"));
  expect([ok, findings.every((finding) => finding.ok), warnings.length]).toEqual([true, true, 2]);
});
