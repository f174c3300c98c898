import * as fc from "fast-check";
import { expect, test } from "vitest";
import { publicPartOf } from "./record";
import { read } from "./testing/files";

const clean = "username,lastName,accountNumber\nana,Müller,007\n";
const ana = { username: "ana", lastName: "Müller", accountNumber: "007" };
const utf16 = (text) => Buffer.from(text, "utf16le");
const bcrypt = (cost) => `$2b$${cost}$${"a".repeat(53)}`;
const argon2 = (cost, salt = "A".repeat(22)) => `"$argon2id$v=19$${cost}$${salt}$${"A".repeat(43)}"`;
const pairs = "username,question1,answer1,question2,answer2,question3,answer3,answerHash2\n";

test.each([
  ["a byte-order mark", `\ufeff${clean}`],
  ["UTF-16", utf16(`\ufeff${clean}`)],
  ["big-endian UTF-16 without a mark", utf16(clean).swap16()],
  ["semicolons and a sep line", `sep=;\n${clean.replaceAll(",", ";")}`],
  ["tabs and bare carriage returns", clean.replaceAll(",", "\t").replaceAll("\n", "\r")],
  ["a title and empty rows", `Customers, by username\n\n${clean.replace("\n", "\n,,\n\n")}`],
  ["other header spellings", "USER NAME,Surname,account_number,\n ana ,Müller,007,"],
  ["a guarded number", clean.replace("007", '"=""007"""')],
])("a file with %s gives the clean result", async (_, content) => {
  const { records, problems } = await read(content);
  expect([problems, records.map(publicPartOf)]).toEqual([[], [ana]]);
});

test("a code page is read when named, and not guessed where there is doubt", async () => {
  const file = Buffer.from("username,lastName\nana,\x8aimek\n", "latin1");
  expect((await read(file)).problems).toEqual([expect.stringMatching(/^Row 2, lastName: .*--encoding/s)]);
  expect((await read(file, { encoding: "windows-1252" })).records[0].profile.lastName).toBe("Šimek");
  expect((await read(clean, { encoding: "windows-1252" })).problems[0]).toMatch(/garbled/);
});

test.each([
  ["", /is empty/],
  ["ana,Ruiz\n", /No header/],
  ["username,email\n", /no customers/],
  ["lastName,email\nRuiz,a@example.com", /^Row 1, username: is missing/],
  ["username,lastName,emial\na,b,c", /^Row 1, emial: .*"email"/],
  ["username,lastName,Account No\na,b,c", /^Row 1, Account No: .*"accountNumber"/],
  ["username,zip,postalCode\na,1,2", /^Row 1, postalCode: is a second column/],
  [`${clean}bo,Ruiz,1.23E+11`, /^Row 3, accountNumber: "1.23E\+11" .* rounded/],
  [`${clean}bo,Ruiz,482913.0`, /^Row 3, accountNumber: .*decimals/],
  [`${clean}bo,NULL,1`, /^Row 3, lastName: .*no value/],
  [`${clean}bo,Ruiz, Jr,1`, /^Row 3: has a value in column 4/],
  [`${clean}bo,1`, /^Row 3: has only 2 of/],
  [`${clean}bo,"Ruiz,1\ncy,Li,2`, /^Row 3: .*never closed/],
  [`${clean}${",".repeat(400_000)}`, /^Row 3: is longer/],
  [`${clean}Total: 1,,`, /^Row 3: has a single value/],
  [`${clean}username,lastName,accountNumber`, /^Row 3: repeats the header/],
  [`${clean}\n ANA,Ruiz,1`, /^Row 4, username: is the same username as in row 2/],
  ["id,username\n1,a\n1,b", /^Row 3, id: is the same id as in row 2/],
  ["username,phone\na,555", /^Row 2, phone: /],
  ["username,email\na,a@", /^Row 2, email: /],
  ["username, password\na, secret", /^Row 2, password: has outer spaces/],
  [`username,password\na,${bcrypt(10)}`, /^Row 2, password: is a hash/],
  [`username,passwordHash\na,${bcrypt(15)}`, /too long/],
  [`username,passwordHash\na,pbkdf2_sha256$3000001$s$${"A".repeat(43)}=`, /too long/],
  [`username,passwordHash\na,${argon2("m=262145,t=2,p=1")}`, /too long/],
  [`username,passwordHash\na,${argon2("m=19456,t=2,p=1", "A".repeat(21))}`, /damaged/],
  ["username,passwordHash\na,5f4dcc3b5aa765d61d8327deb882cf99", /is not a whole/],
  [`${pairs}a,Pet?,Rex,,,,,`, /^Row 2, question2: .*at least two/],
  [`${pairs}a,Pet?,Rex,,,Town?,Ely,`, /^Row 2, question2: .*without gaps/],
  [`${pairs}a,Pet?,Rex,Town?,,,,`, /^Row 2, answer2: is empty/],
  [`${pairs}a,Pet?,Rex,Pet?,Ely,,,`, /^Row 2, question2: repeats/],
  [`${pairs}a,Pet?,Rex,Town?,,,,${bcrypt(14)}`, /^Row 2, answer1: cannot stand beside/],
])("bad file %# has one problem, which names its cause", async (content, problem) => {
  expect((await read(content)).problems).toEqual([expect.stringMatching(problem)]);
});

test("an unrelated column is noted, and a look-alike can be ignored by name", async () => {
  const file = "username,lastName,firstName,emial\na,b,c,d";
  expect(await read(file, { ignore: ["emial"] })).toMatchObject({
    problems: [],
    notes: ["These columns are not read: firstName."],
  });
});

test("a password keeps every character", async () => {
  const passwords = fc.string({ unit: fc.constantFrom(..." \t\",;'=é😀a1"), minLength: 1 });
  const property = fc.asyncProperty(
    passwords.filter((text) => text.trim()),
    async (password) => {
      const { records } = await read(`username,password\nana,"${password.replaceAll('"', '""')}"`);
      expect(records[0].password).toBe(password);
      expect(publicPartOf(records[0])).toEqual({ username: "ana" });
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test("no problem quotes a secret that has slipped into another column", async () => {
  const { problems } = await read(
    'username,email,phone,dateOfBirth,passwordHash,disabled\na,hunter2,hunter2,hunter2,hunter2,hunter2\nb,"hunter2',
  );
  expect(problems).toHaveLength(6);
  expect(problems.join()).not.toContain("hunter2");
});

const datesOf = async (dates, options) => {
  const rows = dates.map((date, at) => `u${at};${date}`);
  const result = await read(["username;dateOfBirth", ...rows].join("\n"), options);
  return { ...result, dates: result.records.map(({ profile }) => profile.dateOfBirth) };
};

test.each([
  ...["1984/3/7", "19840307", "1984年3月7日", "7 March 1984", "07-Mar-1984", "07MAR1984", "March 7th, 1984"],
  ...["Wednesday, March 7, 1984", "7. März 1984", "7 de marzo de 1984", "1984-03-07T00:00:00.000Z"],
  "1984-03-07 00:00:00",
])("%s is 7 March 1984", async (date) => {
  expect((await datesOf([date])).dates).toEqual(["1984-03-07"]);
});

test.each([
  ["03/04/1984", /could be 1984-04-03 or 1984-03-04.*--date-order/],
  ["27/03/84", /two digits/],
  ["30768", /count of days/],
  ["1984-02-30", /not a date/],
  ["1984-03-26T23:00:00Z", /time zone/],
])("the date %s is refused", async (date, problem) => {
  expect((await datesOf([date])).problems).toEqual([expect.stringMatching(problem)]);
});

test("one date that fits a single order settles the column, aloud, and a contrary one is refused", async () => {
  expect(await datesOf(["03/04/1984", "27/03/1984", "03/27/1984"])).toMatchObject({
    dates: ["1984-04-03", "1984-03-27"],
    notes: ["Dates are read as dmy, the only order that fits row 3."],
    problems: [expect.stringMatching(/^Row 4, dateOfBirth: has its month first/)],
  });
  expect((await datesOf(["03/04/1984"], { dateOrder: "mdy" })).dates).toEqual(["1984-03-04"]);
});
