import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { z } from "zod";
import { prepareWording } from "../../wording/wording";
import { configSchema } from "../config";
import { describeIssues } from "../read-settings";
import { presetNamesOf } from ".";

const django = (directory = {}, rest = {}) => ({ directory: { preset: "django", ...directory }, ...rest });

test.each(presetNamesOf("sql"))("%s alone is a whole directory", (preset) => {
  const config = configSchema.parse({ directory: { preset } });
  expect(config.directory).toMatchObject({ type: "sql", preset });
  expect(configSchema.parse(config).directory).toEqual(config.directory);
});

test("a key beside the preset overrides it, and hash is merged key by key", () => {
  const setPassword = "update people set password = :hash where id = :id";
  const { directory } = configSchema.parse(
    django({ setPassword, tablePrefix: "shop_", hash: { iterations: 700_000 } }),
  );
  expect(directory).toMatchObject({ setPassword, hash: { format: "django-pbkdf2", iterations: 700_000 } });
  expect(directory.customers).toMatch(/from shop_auth_user$/);
});

test("the preset's identity fields give way to the config's", () => {
  expect(configSchema.parse(django()).identity).toMatchObject({
    fields: ["username", "email", "lastName"],
    optional: ["lastName"],
  });
  const identity = { fields: ["username", "email", "postalCode"] };
  expect(configSchema.parse(django({}, { identity })).identity).toMatchObject({ ...identity, optional: [] });
});

test.each([
  [{ preset: "rails" }, /^directory.type: follows from directory.preset, which must be one of: .*django/],
  [{ tablePrefix: "a, b" }, /^directory.tablePrefix: /],
  [{ hash: { iterations: 1 } }, /^directory.hash.iterations: /],
  [{ hash: "bcrypt" }, /^directory.hash: /],
  [{ custmers: "select 1" }, /^directory.custmers: is not a known key/],
])("the mistake in %j is named", (directory, problem) => {
  expect(describeIssues(configSchema.safeParse(django(directory)).error)).toEqual([
    expect.stringMatching(problem),
  ]);
});

test("a table prefix with no preset is refused, because it would do nothing", () => {
  const { preset: _, ...directory } = configSchema.parse(django({ tablePrefix: "shop_" })).directory;
  expect(describeIssues(configSchema.safeParse({ directory }).error)).toEqual([
    "directory.tablePrefix: needs directory.preset",
  ]);
});

test("the JSON Schema takes a preset with overrides, and marks mistakes", () => {
  const schema = z.toJSONSchema(configSchema, { io: "input", target: "draft-7" });
  const validate = new Ajv({ strict: false, validateFormats: false }).compile(schema);
  const good = [django(), django({ type: "sql", tablePrefix: "a_", hash: { iterations: 700_000 } })];
  const wrong = [
    django({ preset: "rails" }),
    django({ hash: { rounds: 1 } }),
    { directory: { type: "sql" } },
  ];
  expect([...good, ...wrong].map((config) => validate(config))).toEqual([true, true, false, false, false]);
});

test("step 1 is worded for what the preset's table holds", () => {
  const wordsOf = (preset) =>
    prepareWording(configSchema.parse({ directory: { preset } })).en.messages.fields;
  expect(wordsOf("laravel")).toMatchObject({
    username: { label: "Email address" },
    lastName: { label: "Full name" },
  });
  expect(wordsOf("django").lastName.label).toBe("Last name");
  expect(wordsOf("devise").username.hint).toMatch(/^If you sign in with your email address/);
});
