import { expect, test } from "vitest";
import { customIdentity } from "@/lib/testing/custom-fields";
import { configSchema } from "./config";
import { describeIssues } from "./read-settings";

const problemsOf = (identity, rest) => describeIssues(configSchema.safeParse({ identity, ...rest }).error);
const number = { kind: "number", label: "Number" };

test("the manual's example is valid", () => {
  expect(problemsOf(customIdentity())).toEqual([]);
});

test.each([
  ...["lastname", "zip", "phone", "passwordHash", "disabled", "answer1", "code", "identity"],
  ...["constructor", "toString", "action", "root"],
])("the key %s is refused as taken", (key) => {
  expect(problemsOf({ custom: { [key]: number } })).toEqual([
    expect.stringContaining(`identity.custom.${key}: is already the name of`),
  ]);
});

test.each(["policy.number", "policy_number", "Policy", "1st", "$ACTION", "x", "póliza", "a".repeat(41)])(
  "the key %s is refused for its form",
  (key) => {
    expect(problemsOf({ custom: { [key]: number } })).toEqual([
      expect.stringContaining("letters and digits"),
    ]);
  },
);

test("__proto__ does not become a field", () => {
  const custom = JSON.parse(`{ "__proto__": ${JSON.stringify(number)} }`);
  expect(problemsOf({ custom, fields: ["username", "ssn", "__proto__"] })).not.toEqual([]);
});

test.each([
  [{ custom: { planId: number, planID: number } }, "identity.custom.planID: differs"],
  [{ custom: { agent: { kind: "name", label: "Agent", last: 4 } } }, "identity.custom.agent.last: is only"],
  [{ custom: { plan: { ...number, label: " " } } }, "identity.custom.plan.label"],
  [{ custom: { plan: { ...number, label: {} } } }, "identity.custom.plan.label"],
  [{ custom: { plan: { ...number, label: { english: "Plan" } } } }, "identity.custom.plan.label"],
  [{ fields: ["username", "ssn", "plan"] }, "identity.fields.2: must be a key of identity.custom"],
  [{ help: { ssn: { text: "On your card" } } }, "identity.help.ssn: is not in identity.fields"],
  [{ help: { lastName: {} } }, "identity.help.lastName: needs a text"],
  [{ help: { lastName: { image: "card.png" } } }, "identity.help.lastName.alt"],
  [{ help: { lastName: { image: "../card.png", alt: "A card" } } }, "identity.help.lastName.image"],
  [
    { help: { lastName: { image: "https://example.com/a.png", alt: "A card" } } },
    "identity.help.lastName.image",
  ],
  [{ rows: [["username", "dateOfBirth"]] }, 'identity.rows.0: needs "dateOfBirth" straight after "username"'],
  [{ rows: [["ssn", "username"]] }, "identity.rows.0"],
  [
    {
      rows: [
        ["username", "lastName"],
        ["lastName", "dateOfBirth"],
      ],
    },
    "identity.rows: names a field twice",
  ],
])("%j is refused", (identity, problem) => {
  expect(problemsOf(identity)).toEqual([expect.stringContaining(problem)]);
});

test("an LDAP attribute may be named for a custom field, and for no unknown one", () => {
  const directory = { preset: "active-directory", attributes: { plan: "employeeID" } };
  expect(problemsOf({ custom: { plan: number } }, { directory })).toEqual([]);
  expect(problemsOf({}, { directory })).toEqual([
    expect.stringContaining("directory.attributes.plan: must be one of"),
  ]);
});
