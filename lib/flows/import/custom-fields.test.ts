import { expect, test } from "vitest";
import { configSchema } from "@/lib/base/config/config";
import { customFacts, customIdentity } from "@/lib/testing/custom-fields";
import { describeProblem } from "./files/problem";
import { customerSchemaWith } from "./save-customer";
import { entriesOf, workbook } from "./testing/files";

const { custom } = customIdentity();
const config = configSchema.parse({
  identity: customIdentity({ custom: { ...custom, meter2: { kind: "number", label: "Second meter" } } }),
});

async function read(content) {
  const entries = await Array.fromAsync(entriesOf(content, config));
  return {
    profiles: entries.flatMap(({ record }) => record?.profile ?? []),
    problems: entries.flatMap(({ problem }) => (problem ? describeProblem(problem) : [])),
    notes: entries.flatMap(({ note }) => note ?? []),
  };
}

test("a custom field is a column, in any case and spacing", async () => {
  const file = "Username,Policy Number,agent_name,RENEWALDATE,Meter 2\nana,HP-1,Sjöberg,9 April 2099,'007";
  expect(await read(file)).toEqual({
    profiles: [
      {
        username: "ana",
        policyNumber: "HP-1",
        agentName: "Sjöberg",
        renewalDate: "2099-04-09",
        meter2: "007",
      },
    ],
    problems: [],
    notes: [],
  });
});

test("a file may hold only usernames and one custom field", async () => {
  expect((await read("username,policyNumber\nana,1")).profiles).toEqual([
    { username: "ana", policyNumber: "1" },
  ]);
});

test("any date in the file settles the order of all", async () => {
  const { profiles } = await read("username,dob,renewalDate\nana,03/04/1984,27/05/2031");
  expect(profiles).toEqual([{ username: "ana", dateOfBirth: "1984-04-03", renewalDate: "2031-05-27" }]);
});

test("a workbook's date cell is read, and its number cell refused", async () => {
  const rows = [
    ["username", "renewalDate", "policyNumber"],
    ["ana", '<c s="1"><v>47947</v></c>', "1"],
    ["bo", "2031-04-09", "<c><v>48213</v></c>"],
  ];
  expect(await read(workbook({ Customers: rows }))).toMatchObject({
    profiles: [{ renewalDate: "2031-04-09" }],
    problems: [expect.stringContaining("policyNumber: is a number cell")],
  });
});

test.each([
  ["username,email,policyNumbr\nana,a@example.com,1", 'is close to "policyNumber"'],
  ["username,renewalDate\nana,2031-02-30", "renewalDate: is not a date"],
  ["username,policyNumber\nana,48213.00", "policyNumber: has been given decimals"],
  ["username,policyNumber\nana,1\nusername,policyNumber", "repeats the header"],
])("%j is refused", async (file, problem) => {
  expect((await read(file)).problems).toEqual([expect.stringContaining(problem)]);
});

test("a number that may have lost its zeros gets a warning", async () => {
  const { notes } = await read("username,policyNumber\nana,1048213\nbo,48213\ncy,2048213");
  expect(notes).toEqual([expect.stringContaining("policyNumber may have lost leading zeros in row 3")]);
});

test("/dev/customers takes the company's fields and no others", () => {
  const accepts = (facts) => customerSchemaWith(custom).safeParse({ username: "ana", ...facts }).success;
  expect([customFacts, { renewalDate: "soon" }, { plan: "1" }].map(accepts)).toEqual([true, false, false]);
});
