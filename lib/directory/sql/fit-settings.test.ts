import { afterAll, expect, test } from "vitest";
import { createTestDatabase } from "@/db/testing/database";
import { configSchema } from "@/lib/base/config/config";
import { openTestBed, visitorAt } from "@/lib/testing";
import { addEnrolled } from "../testing/contract";
import { createMembers, readRecipe } from "../testing/sql";
import { fitToEnvironment } from "./fit-settings";

const DIRECTORY_URL = await createTestDatabase();
const members = await createMembers(DIRECTORY_URL);
afterAll(() => members[Symbol.asyncDispose]());

const settingsFor = (directory, env) => fitToEnvironment(configSchema.parse({ directory }).directory, env);

test("on MySQL a preset's names are in backticks, and the company's own statements are untouched", () => {
  const afterwards = ['delete from tokens where owner = :id and kind = "reset"'];
  const settings = settingsFor(
    { preset: "better-auth", tablePrefix: "a_", afterwards },
    { DIRECTORY_URL: "mysql://db/shop" },
  );
  expect(settings).toMatchObject({ setPassword: expect.stringContaining("update `a_account`"), afterwards });
});

test("the environment's pepper wins over the file's, and is refused where it would do nothing", () => {
  const env = { DIRECTORY_PEPPER: "from the environment" };
  const devise = { preset: "devise", hash: { pepper: "from the file" } };
  expect([settingsFor(devise, {}).hash.pepper, settingsFor(devise, env).hash.pepper]).toEqual([
    "from the file",
    env.DIRECTORY_PEPPER,
  ]);
  expect(() => settingsFor({ preset: "laravel" }, env)).toThrow("DIRECTORY_PEPPER: is set");
});

test.each([
  ["delete from absent where member_id = :id", "ok"],
  ["update members set absent = null where id = :id", "ok"],
  ["delete from member_sessions where absent = :id", "password.notStored"],
  ["update members set failed_logins = absent() where id = :id", "password.notStored"],
])("with the optional statement %j, a reset answers %s", async (statement, reply) => {
  const afterwardsIfPresent = [statement, "update members set account_number = null where id = :id"];
  const config = readRecipe("Postgres", { afterwardsIfPresent });
  await using bed = await openTestBed({ config, env: { DIRECTORY_URL, LOG_LEVEL: "silent" } });
  const visitor = await visitorAt(bed, "reset", await addEnrolled({ bed, add: members.add }));
  expect(await visitor.reset()).toBe(reply);
  const { accountNumber } = await bed.directory.findById(visitor.customer.id);
  expect(accountNumber === undefined).toBe(reply === "ok");
});
