import { expect, test } from "vitest";
import { configSchema } from "@/lib/base/config/config";
import { customIdentity } from "@/lib/testing/custom-fields";
import { entriesOf, read } from "./testing/files";

/** Node decodes code pages but does not encode them, so the table is made by decoding. */
function encode(text, codePage) {
  const decoder = new TextDecoder(codePage);
  const bytesOf = new Map();
  const sequences = Array.from({ length: 256 }, (_, byte) => [byte]);
  if (/jis|gbk|big5|euc/.test(codePage))
    for (let pair = 0x8140; pair < 0xffff; pair++) sequences.push([pair >> 8, pair & 255]);
  for (const bytes of sequences.toReversed()) bytesOf.set(decoder.decode(Uint8Array.from(bytes)), bytes);
  return Buffer.from(
    [...text].flatMap((character) => bytesOf.get(character) ?? expect.unreachable(character)),
  );
}

const fileOf = (names, codePage) =>
  encode(["username,lastName", ...names.map((name, at) => `u${at},${name}`)].join("\r\n"), codePage);

test.each([
  ...[
    "Müller",
    "O’Neil",
    "Müller O’Neil",
    "MÜLLER Weiß Öztürk",
    "Muñoz García",
    "González Pérez",
    "Sørensen",
  ],
  ...["Gonçalves Conceição", "Lefèvre François", "Åberg Håkansson", "Mäkelä", "Niccolò D’Angelo Müller"],
])("%s in Windows-1252 is read, with a note", async (text) => {
  const names = text.split(" ");
  const { records, problems, notes } = await read(fileOf(names, "windows-1252"));
  expect([problems, records.map(({ profile }) => profile.lastName)]).toEqual([[], names]);
  expect(notes).toEqual([expect.stringContaining("windows-1252")]);
});

test.each([
  ...["Dvořák", "Kamiński", "Wałęsa", "Kovač", "Erdős", "Bălan", "Černý", "Petrović"].map((name) => [
    name,
    "windows-1250",
  ]),
  ...["Yılmaz", "Şahin", "Erdoğan"].map((name) => [name, "windows-1254"]),
  ...["Bērziņš", "Kazlauskienė", "Kalniņš"].map((name) => [name, "windows-1257"]),
  ...["Müller", "José", "García", "Muñoz"].map((name) => [name, "macintosh"]),
  ...["山田", "林", "ﾔﾏﾀﾞ"].map((name) => [name, "shift_jis"]),
  ["Иванов", "windows-1251"],
  ["Ли", "windows-1251"],
  ["Παππάς", "windows-1253"],
  ["כהן", "windows-1255"],
  ["محمد", "windows-1256"],
  ["สมชาย", "windows-874"],
  ["王", "gbk"],
  ["陳", "big5"],
  ["김", "euc-kr"],
  ["Šimek", "iso-8859-2"],
])("%s in %s is shown beside its flag, and nothing is read", async (name, codePage) => {
  const { records, problems } = await read(fileOf([name], codePage));
  expect(records).toEqual([]);
  expect(problems).toEqual([
    expect.stringMatching(new RegExp(`^Row 2, lastName: .*--encoding ${codePage} +${name}`, "s")),
  ]);
});

test("one doubtful name after thousands of clear ones is seen", async () => {
  const { problems } = await read(fileOf([...Array(6000).fill("Müller"), "Kovač"], "windows-1250"));
  expect(problems).toEqual([expect.stringMatching(/^Row 6002, .*Kovač/s)]);
});

test("a UTF-8 file with one damaged value stays UTF-8", async () => {
  const file = Buffer.concat([
    Buffer.from("username,lastName\na,Müller\nb,"),
    Buffer.from("Jäger", "latin1"),
  ]);
  const { records, problems } = await read(file);
  expect([records[0].profile.lastName, problems]).toEqual([
    "Müller",
    [expect.stringMatching(/^Row 3, lastName/)],
  ]);
});

test.each([
  "username,password\na,Пароль",
  "username,answer1\na,Пароль",
  "username,lastName,password\na,Пароль",
])("a value that may be a secret is not shown: %j", async (text) => {
  const { problems } = await read(encode(text, "windows-1251"));
  expect(problems).toEqual([expect.stringMatching(/^[ -~]*--encoding windows-1251[ -~]*$/)]);
});

test("a company's own name field is shown, as a last name is", async () => {
  const config = configSchema.parse({ identity: customIdentity() });
  const entries = await Array.fromAsync(
    entriesOf(encode("username,agentName\na,Иванов", "windows-1251"), config),
  );
  const problem = { row: 2, column: "agentName", message: expect.stringMatching(/windows-1251 +Иванов/) };
  expect(entries[0]).toMatchObject({ problem });
});
