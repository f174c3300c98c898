import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { createTestDatabase } from "@/db/testing/database";
import { createMembers, readRecipe } from "@/lib/directory/testing/sql";
import { testSecret } from "@/lib/testing";
import { projectRoot } from "../runtime/project-root";

const cwd = mkdtempSync(join(tmpdir(), "regain-directory-"));
afterAll(() => rmSync(cwd, { recursive: true }));

async function createSite(DATABASE_URL, logins) {
  const DIRECTORY_URL = await createTestDatabase();
  await using members = await createMembers(DIRECTORY_URL);
  for (const login of logins) await members.sql`insert into members (login) values (${login})`;
  const env = { DATABASE_URL, DIRECTORY_URL, REGAIN_SECRET: testSecret };
  const bin = join(projectRoot, "bin", "regain.js");
  return (...args) => spawnSync(process.execPath, [bin, ...args], { cwd, env, encoding: "utf8" });
}

test("a changed directory stops the subcommands that go by id, until the operator settles it", async () => {
  writeFileSync(join(cwd, "regain.config.json"), JSON.stringify(readRecipe("Postgres")));
  const rows = ["ana", "bo", "cy"].map((name) => `${name},Pet?,Rex,Town?,Leeds\n`);
  writeFileSync(join(cwd, "answers.csv"), `username,question1,answer1,question2,answer2\n${rows.join("")}`);
  const databaseUrl = await createTestDatabase();
  const shop = await createSite(databaseUrl, ["ana", "bo", "cy"]);
  const blog = await createSite(databaseUrl, ["bo", "cy", "ana"]);
  const storedIds = (site) =>
    JSON.parse(site("doctor", "--json").stdout).findings.find(({ name }) => name === "stored ids");
  expect(shop("import", "answers.csv")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("could never pass step 1: 3. No lastName: 3."),
  });

  const refused = { status: 1, stdout: "", stderr: expect.stringContaining('"regain directory --same"') };
  expect(blog("import", "answers.csv", "--json")).toMatchObject(refused);
  expect(blog("pass", "ana")).toMatchObject(refused);
  expect(storedIds(blog)).toMatchObject({
    ok: false,
    advice: expect.stringContaining("another username: 3"),
  });
  expect(JSON.parse(blog("directory", "--json").stdout)).toMatchObject({ ok: false, state: "changed" });
  expect(blog("directory", "--same")).toMatchObject({ status: 1, stdout: expect.stringMatching(/^Warning/) });
  expect(blog("directory", "--new").status).toBe(2);
  expect(blog("audit").stdout).toContain("directory.contradicted");

  const settled = blog("directory", "--new", "--yes", "--json");
  expect(JSON.parse(settled.stdout)).toMatchObject({ ok: true, deleted: { enrolments: 3 } });
  expect(blog("pass", "ana").status).toBe(0);
  expect(storedIds(blog).ok).toBe(true);
}, 180_000);
