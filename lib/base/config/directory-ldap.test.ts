import { expect, test } from "vitest";
import { configSchema } from "./config";
import { describeIssues } from "./read-settings";

const problemsOf = (directory) => describeIssues(configSchema.safeParse({ directory }).error);

test("the active-directory preset alone is a whole directory, and one attribute can be overridden", () => {
  const directory = { preset: "active-directory", attributes: { username: "userPrincipalName" } };
  const config = configSchema.parse({ directory });
  expect(config.directory).toMatchObject({
    type: "ldap",
    dialect: "active-directory",
    attributes: { id: "objectGUID", passwordVersion: "pwdLastSet", username: "userPrincipalName" },
  });
  expect(configSchema.parse(config).directory).toEqual(config.directory);
});

test("any other server needs both distinguished names", () => {
  const problems = ["bindDn", "baseDn"].map((key) => expect.stringContaining(`directory.${key}: must be a`));
  expect(problemsOf({ type: "ldap" })).toEqual(problems);
  expect(problemsOf({ type: "ldap", bindDn: "regain" })).toEqual(problems);
});
