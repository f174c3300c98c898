import { expect, test } from "vitest";
import { configSchema } from "@/lib/base/config/config";
import { openTestBed } from "@/lib/testing";
import { GapCounter } from "./gaps";
import { importCustomers } from "./import";
import { entriesOf } from "./testing/files";

test("an import judges each customer as stored, with the details that they already had", async () => {
  await using bed = await openTestBed();
  async function gapsOf(file) {
    const gapCounter = new GapCounter(bed.config.identity);
    const job = {
      entries: entriesOf(file, bed.config),
      staff: { actor: "Dana", systemUser: "ops" },
      report() {},
    };
    expect(await importCustomers(bed, { ...job, gapCounter })).toBeDefined();
    return gapCounter.gaps;
  }
  expect(
    await gapsOf("username,lastName,dob,accountNumber\nana,Ruiz,1984-03-27,1\nbo,,,2\ncy,,1984-03-27,3"),
  ).toEqual({
    customers: 2,
    byField: { lastName: 2, dateOfBirth: 1 },
  });
  expect(await gapsOf("username,lastName\nana,\ncy,Young\ndee,Day")).toEqual({
    customers: 2,
    byField: { lastName: 1, dateOfBirth: 1, accountNumber: 1 },
  });
});

test.each([
  [[], { lastName: "" }, { lastName: 1 }, ["dateOfBirth"]],
  [[], { lastName: "Ruiz" }, {}, ["dateOfBirth"]],
  [["lastName"], { lastName: "", dateOfBirth: "1984-03-27" }, {}, []],
  [["dateOfBirth"], { lastName: "Ruiz" }, {}, []],
  [["lastName", "dateOfBirth"], { lastName: "" }, {}, ["dateOfBirth"]],
  [["lastName", "dateOfBirth"], { lastName: "", dateOfBirth: "" }, { lastName: 1, dateOfBirth: 1 }, []],
])("with %j optional, the row %j alone lacks %j, and leaves %j open", (optional, row, byField, unchecked) => {
  const { identity } = configSchema.parse({
    identity: { fields: ["username", "lastName", "dateOfBirth"], optional },
  });
  const counter = new GapCounter(identity);
  counter.addRow(row);
  expect([counter.gaps.byField, [...counter.unchecked]]).toEqual([byField, unchecked]);
});
