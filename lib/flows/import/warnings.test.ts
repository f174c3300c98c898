import { expect, test } from "vitest";
import { read } from "./testing/files";

const readColumn = (column, values) =>
  read([`id,${column}`, ...values.split(" ").map((value, at) => `u${at},${value}`)].join("\n"));

test.each([
  ["postalCode", "94105 2139 10001", "row 3"],
  ["postalCode", "2139 2140 501 10001", "3 rows, from row 2"],
  ["postalCode", "94105-1234 2139-4307 21394307", "2 rows, from row 3"],
  ["ssn", "900-12-3456 123456", "row 3"],
  ["accountNumber", "10482913 482913 20482913", "row 3"],
  ["customerNumber", "1001 1002 7", "row 4"],
  ["username", "100234 100235 234", "row 4"],
])("%s of %s is imported with a warning about %s", async (column, values, place) => {
  const { notes, problems } = await readColumn(column, values);
  expect([problems, notes]).toEqual([
    [],
    [expect.stringContaining(`${column} may have lost leading zeros in ${place}:`)],
  ]);
});

test.each([
  ["postalCode", "02139 94105-1234 021394307 SW1A1AA"],
  ["postalCode", "2000 3000 8001"],
  ["accountNumber", "7 42 1234 99999"],
  ["accountNumber", "1234 5678 123456"],
  ["streetNumber", "120 130 7"],
])("%s of %s gets no warning", async (column, values) => {
  expect((await readColumn(column, values)).notes).toEqual([]);
});

test("a birth in the future is a problem, and one too long ago a warning", async () => {
  expect(await readColumn("dateOfBirth", "2527-03-07 1900-01-01")).toMatchObject({
    problems: [expect.stringMatching(/^Row 2, dateOfBirth: is in the future/)],
    notes: [expect.stringContaining("anyone alive in row 3")],
  });
});
