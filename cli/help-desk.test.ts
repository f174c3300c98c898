import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { addCustomer, openTestBed } from "@/lib/testing";

const secret = "a secret for these tests and for nothing else";
const bed = await openTestBed({ secrets: [secret] });
afterAll(bed.close);

const bin = join(import.meta.dirname, "../bin/regain.js");
// The checkout may hold a developer's .env or config file.
const cwd = mkdtempSync(join(tmpdir(), "regain-desk-"));
afterAll(() => rmSync(cwd, { recursive: true }));

function regain(...args) {
  const env = { DATABASE_URL: bed.databaseUrl, REGAIN_SECRET: secret, SUDO_USER: "dlee" };
  return spawnSync(process.execPath, [bin, ...args], { cwd, env, encoding: "utf8" });
}

test("a pass is printed, and the export says who issued it", async () => {
  const { id, username } = await addCustomer(bed);
  const issued = regain("pass", username, "--by", "=Dana");
  expect(issued).toMatchObject({ status: 0, stderr: "" });
  expect(issued.stdout).toMatch(/^Pass for .*: \w{4}-\w{4}-\w{4}$/m);

  expect(regain("audit").stdout).toContain(`"staff.pass","ok","${id}","","","'=Dana","dlee",""\r\n`);
  expect(JSON.parse(regain("audit", "--json").stdout).at(-1)).toMatchObject({
    event: "staff.audit",
    actor: "dlee",
  });
  expect(JSON.parse(regain("audit", "--json", "--until", "2001-01-01").stdout)).toEqual([]);
});

test("a directory's text puts no control character on the terminal", async () => {
  await addCustomer(bed, { username: "mallory\x1b[2J\nPass" });
  expect(regain("history", "mallory\x1b[2J\nPass").stdout).toMatch(
    /^mallory\\u001b\[2J\\u000aPass \(account/,
  );
});

test("erase needs --yes, and an unknown customer is a failure", async () => {
  const { username } = await addCustomer(bed);
  expect(regain("erase", username)).toMatchObject({ status: 2, stdout: "" });
  expect(regain("erase", username, "--yes").status).toBe(0);
  expect(regain("unpause", username, "--json")).toMatchObject({
    status: 1,
    stdout: '{"ok":false,"reason":"customer.unknown"}\n',
  });
});

test.each(["2030-02-30", "01/02/2030", "2030-01-15T09:30:00"])("--since %s is refused", (since) => {
  expect(regain("audit", "--since", since)).toMatchObject({ status: 2, stdout: "" });
});

test("a result that cannot be written is a failure", () => {
  const readOnly = openSync(bin, "r");
  const { status } = spawnSync(process.execPath, [bin, "erase", "--help"], {
    cwd,
    stdio: ["ignore", readOnly, "ignore"],
  });
  closeSync(readOnly);
  expect(status).toBe(1);
});

test("doctor fails while there is something to fix", () => {
  const { status, stdout } = regain("doctor", "--json");
  expect(status).toBe(1);
  expect(JSON.parse(stdout).findings).toContainEqual({
    name: "settings",
    ok: false,
    advice: "APP_URL: is not set",
  });
});

test("a failed query is reported by its cause", async () => {
  const { username } = await addCustomer(bed);
  await bed.db.$client`alter table regain.passes rename to moved`;
  const failed = regain("history", username);
  await bed.db.$client`alter table regain.moved rename to passes`;
  expect(failed).toMatchObject({
    status: 1,
    stdout: "",
    stderr: 'A database query failed: relation "regain.passes" does not exist\n',
  });
});

test("status prints the figures as words or as JSON, and refuses a period that it does not have", async () => {
  await addCustomer(bed, { questions: [] });
  const { customers, enrolled, funnel } = JSON.parse(regain("status", "--json").stdout);
  expect([customers - enrolled, funnel.length]).toEqual([1, 4]);
  expect(regain("status", "--period", "day").stdout).toMatch(/^Last 24 hours.*Enrolled +\d/s);
  expect(regain("status", "--period", "year")).toMatchObject({ status: 2, stdout: "" });
});
