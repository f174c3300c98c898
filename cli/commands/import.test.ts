import { execFile } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { customers } from "@/db/schema";
import { expectCustomFields } from "@/lib/directory/testing/custom-fields";
import { openTestBed, Visitor } from "@/lib/testing";
import { customFacts, customIdentity } from "@/lib/testing/custom-fields";
import { projectRoot } from "../runtime/project-root";

const sample = join(projectRoot, "examples", "customers.csv");
const secret = "a secret for tests of the import command";
const folder = await mkdtemp(join(tmpdir(), "regain-import-"));
afterAll(() => rm(folder, { recursive: true }));

function start(args, databaseUrl = "", env = {}) {
  const { promise: ended, resolve } = Promise.withResolvers();
  const child = execFile(
    process.execPath,
    [join(projectRoot, "bin", "regain.js"), "import", ...args],
    { cwd: folder, env: { ...process.env, DATABASE_URL: databaseUrl, REGAIN_SECRET: secret, ...env } },
    (fault, stdout, stderr) => resolve({ status: fault ? (fault.signal ?? fault.code) : 0, stdout, stderr }),
  );
  return { child, ended };
}

test("a dry run prints customers and problems as JSON, without secrets, and fails on a problem", async () => {
  await writeFile(join(folder, "two.csv"), "username,DOB,password\nana,7 Mar 1984,secret\nbo,never,secret\n");
  const { status, stdout } = await start(["two.csv", "--dry-run", "--json"]).ended;
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toEqual({
    customers: [{ username: "ana", dateOfBirth: "1984-03-07" }],
    problems: [{ row: 3, column: "dateOfBirth", message: expect.stringContaining("YYYY-MM-DD") }],
    cannotPassStep1: { customers: 0, byField: {}, unchecked: ["lastName", "accountNumber"] },
  });
});

test.each([
  ["SIGKILL", "SIGKILL"],
  ["SIGINT", 1],
])(
  "an import that gets %s halfway through its writes stores nothing, and can be run again",
  async (signal, status) => {
    await using bed = await openTestBed({ secrets: [secret] });
    const sql = bed.db.$client;
    // Recoveries are written last, so this lock holds the import after it has inserted its customers.
    const run = await sql.begin(async (tx) => {
      await tx`lock table regain.recoveries in share mode`;
      const started = start([sample], bed.databaseUrl);
      const waiting = () =>
        sql`select from pg_locks where not granted and relation = 'regain.recoveries'::regclass`;
      await expect.poll(waiting, { timeout: 50_000 }).toHaveLength(1);
      started.child.kill(signal);
      return started;
    });
    expect((await run.ended).status).toBe(status);
    expect(await bed.db.$count(customers)).toBe(0);

    const again = await start([sample, "--json"], bed.databaseUrl).ended;
    expect([again.status, JSON.parse(again.stdout)]).toMatchObject([
      0,
      { problems: [], imported: { added: 3 } },
    ]);
  },
);

test("the company's own fields are stored, pass step 1, and can be updated one at a time", async () => {
  const config = { identity: customIdentity() };
  await using bed = await openTestBed({ secrets: [secret], config });
  await writeFile(join(folder, "own.json"), JSON.stringify(config));
  async function run(...lines) {
    await writeFile(join(folder, "own.csv"), lines.join("\n"));
    const { stdout } = await start(["own.csv", "--json"], bed.databaseUrl, { REGAIN_CONFIG: "own.json" })
      .ended;
    return JSON.parse(stdout);
  }
  const file = [
    "id,username,email,Policy Number,card_number,agentName,Renewal Date",
    "1,ana,ana@example.com,HP-0048213,6011 5500 9917 0264,Sjöberg,9 April 2031",
    "2,bo,bo@example.com,,0264,Sjöberg,2031-04-09",
  ];
  expect(await run(...file)).toMatchObject({
    imported: { added: 2 },
    cannotPassStep1: { customers: 1, byField: { policyNumber: 1 } },
  });
  await expectCustomFields(bed, { id: "1", username: "ana" });
  expect(await new Visitor(bed, { username: "bo", ...customFacts }).identify()).toBe("identity.mismatch");

  expect(await run("id,username,policyNumber", "1,ana,HP-0048213", "2,bo,HP-0048213")).toMatchObject({
    imported: { added: 0, updated: 1, unchanged: 1 },
    cannotPassStep1: { customers: 0 },
  });
  expect(await new Visitor(bed, { username: "bo", ...customFacts }).identify()).toBe("ok");
});

test("--skip-bad-rows stores the sound rows, succeeds, and counts the rest", async () => {
  await using bed = await openTestBed({ secrets: [secret] });
  await writeFile(join(folder, "odd.csv"), "username,phone\nana,+52 1 55 5555 0123\nbo,555\n");
  const { status, stdout } = await start(["odd.csv", "--skip-bad-rows", "out.csv", "--json"], bed.databaseUrl)
    .ended;
  expect([status, JSON.parse(stdout)]).toMatchObject([
    0,
    { imported: { added: 1 }, problems: [{ row: 3 }], skipped: 1 },
  ]);
  expect((await start(["out.csv", "--dry-run"]).ended).stdout).toMatch(/^Row 2, phone: /);
});
