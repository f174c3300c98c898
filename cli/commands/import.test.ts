import { execFile } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { customers } from "@/db/schema";
import { openTestBed } from "@/lib/testing";
import { projectRoot } from "../runtime/project-root";

const sample = join(projectRoot, "examples", "customers.csv");
const secret = "a secret for tests of the import command";
const folder = await mkdtemp(join(tmpdir(), "regain-import-"));
afterAll(() => rm(folder, { recursive: true }));

function start(args, databaseUrl = "") {
  const { promise: ended, resolve } = Promise.withResolvers();
  const child = execFile(
    process.execPath,
    [join(projectRoot, "bin", "regain.js"), "import", ...args],
    { cwd: folder, env: { ...process.env, DATABASE_URL: databaseUrl, REGAIN_SECRET: secret } },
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
