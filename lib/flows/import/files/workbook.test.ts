import { expect, test } from "vitest";
import { read, workbook } from "@/lib/flows/import/testing/files";

const number = (value, style = 0) => `<c s="${style}"><v>${value}</v></c>`;
const oneCell = (column, cell, options) =>
  workbook(
    {
      Customers: [
        ["username", column],
        ["ana", cell],
      ],
    },
    options,
  );

test.each([
  ["dateOfBirth", number(30768, 1), {}, "1984-03-27"],
  ["dateOfBirth", number(29306, 1), { date1904: true }, "1984-03-27"],
  ["postalCode", number(2139, 2), {}, "02139"],
  ["streetNumber", number(12), {}, "12"],
  ["lastName", '<c t="str"><f>A1</f><v>O&apos;Neill</v></c>', {}, "O'Neill"],
  [
    "lastName",
    '<c t="s"><v>0</v></c>',
    { strings: "<si><r><t>山</t></r><r><t>田</t></r><rPh><t>ヤマダ</t></rPh></si>" },
    "山田",
  ],
])("%s in %s with %j is %s", async (column, cell, options, value) => {
  expect((await read(oneCell(column, cell, options))).records[0].profile[column]).toBe(value);
});

test("a number cell may have lost its zeros, so it needs the operator's word", async () => {
  const file = oneCell("postalCode", number(2139));
  expect((await read(file)).problems).toEqual([expect.stringMatching(/^Row 2, postalCode: .*leading zeros/)]);
  expect((await read(file, { trustNumbers: true })).records[0].profile.postalCode).toBe("2139");
});

test.each([
  ["accountNumber", number("1.2345678901234501E+17"), /rounded/],
  ["streetNumber", number(45000, 1), /turned into a date/],
  ["dateOfBirth", number(60, 1), /disagree/],
  ["lastName", '<c t="e"><v>#N/A</v></c>', /spreadsheet error/],
  ["lastName", "<c><f>A1</f></c>", /no saved result/],
  ["lastName", '<c r="ZZZZZZ2"/>', /out of range/],
])("%s in %s is refused", async (column, cell, problem) => {
  const { problems } = await read(oneCell(column, cell), { trustNumbers: true });
  expect(problems).toEqual([expect.stringMatching(problem)]);
});

test("a cover sheet is passed over, and two sheets of customers need a choice", async () => {
  const sheet = (username) => [
    ["id", "username"],
    ["1", username],
  ];
  expect((await read(workbook({ Cover: [["Export"]], East: sheet("ana") }))).records).toHaveLength(1);
  const both = workbook({ East: sheet("ana"), West: sheet("bo") });
  expect((await read(both)).problems).toEqual([expect.stringMatching(/"East", "West".*--sheet/)]);
  expect((await read(both, { sheet: "West" })).records[0].profile.username).toBe("bo");
});

test("a zip bomb is refused, also when it lies about its size", async () => {
  const bomb = Buffer.from(oneCell("lastName", "Ruiz", { strings: "<si/>".repeat(1_000_000) }));
  expect((await read(bomb)).problems).toEqual([expect.stringMatching(/200 times its size/)]);
  // In the central directory, the unpacked size stands 22 bytes before the name.
  bomb.writeUInt32LE(100, bomb.lastIndexOf("xl/sharedStrings.xml") - 22);
  expect((await read(bomb)).problems).toEqual([expect.stringMatching(/damaged/)]);
});

test("a workbook that is cut short says so", async () => {
  const { problems } = await read(oneCell("lastName", "Ruiz").subarray(0, 600));
  expect(problems).toEqual([expect.stringMatching(/cut short/)]);
});

test.each([
  ["a tag that is never closed", "<c><v>1</c>"],
  ["an entity of its own", '<c t="str"><v>&secret;</v></c>'],
  ["endless nesting", `<c>${"<a>".repeat(100)}${"</a>".repeat(100)}</c>`],
  ["an oversized text", "x".repeat(70_000)],
])("a sheet with %s is damaged", async (_, cell) => {
  expect((await read(oneCell("lastName", cell))).problems).toEqual([expect.stringMatching(/damaged/)]);
});

test("a letter that is split between two chunks of a sheet stays whole", async () => {
  const rows = Array.from({ length: 200 }, (_, row) => [`user-${row}`, "山".repeat(500)]);
  const { records } = await read(workbook({ Customers: [["username", "lastName"], ...rows] }));
  expect(records.map(({ profile }) => [profile.username, profile.lastName])).toEqual(rows);
});
