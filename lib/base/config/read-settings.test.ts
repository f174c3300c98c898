import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { readSettings } from "./read-settings";

const folder = mkdtempSync(join(tmpdir(), "regain-config-"));
const REGAIN_CONFIG = join(folder, "config.json");
afterAll(() => rmSync(folder, { recursive: true }));

function read(config, variables = {}, mode = "demo") {
  writeFileSync(REGAIN_CONFIG, typeof config === "string" ? config : JSON.stringify(config));
  return readSettings(mode, { REGAIN_CONFIG, ...variables });
}

function problemsOf(...given) {
  try {
    read(...given);
    return [];
  } catch (fault) {
    return fault.problems.map((problem) => problem.replace(`${REGAIN_CONFIG}: `, ""));
  }
}

const keysOf = (problems) => problems.map((problem) => problem.split(":")[0]).toSorted();

test.each([
  [["username", "lastName"], "needs at least three fields"],
  [["username", "email", "email"], "names a field twice"],
  [["email", "username", "ssn"], 'must start with "username"'],
])("R1: the identity fields %j are refused at start", (fields, problem) => {
  expect(problemsOf({ identity: { fields } })).toEqual([
    expect.stringContaining(`identity.fields: ${problem}`),
  ]);
});

test("R3, R5: fewer than two questions, or a code under 8 characters, is refused at start", () => {
  expect(keysOf(problemsOf({ questions: { count: 1 }, code: { length: 7 } }))).toEqual([
    "code.length",
    "questions.count",
  ]);
});

test("one error names every wrong setting, and quotes no secret", () => {
  const config = {
    colour: 1,
    code: { trys: 3 },
    password: { maxLength: 10 },
    limits: { codesPerAccount: { max: 0 } },
  };
  const variables = {
    PORT: "80a",
    REGAIN_SECRET: "hunter2",
    DATABASE_URL: "postgres://ana:hunter2@db:port/x",
    RESEND_API_KEY: "re_hunter2",
  };
  const problems = problemsOf(config, variables);
  expect(keysOf(problems)).toEqual([
    ...["DATABASE_URL", "MAIL_FROM", "PORT", "REGAIN_SECRET"],
    ...["code.trys", "colour", "limits.codesPerAccount.max", "password.maxLength"],
  ]);
  expect(problems.join()).not.toContain("hunter2");
});

test("production lists all that it lacks, and refuses plain HTTP beyond this host", () => {
  const required = ["APP_URL", "DATABASE_URL", "REGAIN_SECRET", "RESEND_API_KEY"];
  expect(keysOf(problemsOf({}, {}, "production"))).toEqual(required);
  expect(keysOf(problemsOf({}, { APP_URL: "http://example.com" }, "production"))).toEqual(required);
  expect(keysOf(problemsOf({}, { APP_URL: "http://localhost:3000" }, "production"))).toEqual(
    required.slice(1),
  );
});

test("a config file that is missing or is not JSON is named", () => {
  expect(() => readSettings("demo", { REGAIN_CONFIG: join(folder, "absent.json") })).toThrow("REGAIN_CONFIG");
  expect(() => read("{ identity")).toThrow(`${REGAIN_CONFIG}: cannot be read as JSON`);
});

test("a byte-order mark, an empty variable and half a limit are all fine", () => {
  const { env, config } = read('\uFEFF{ "limits": { "codesPerAccount": { "max": 9 } } }', { PORT: "" });
  expect(env.PORT).toBe(3000);
  expect(config.limits.codesPerAccount).toEqual({ max: 9, minutes: 60 });
});
