import {
  chmod,
  link,
  mkdtemp,
  readFile as readBytes,
  readdir,
  rm,
  stat,
  symlink,
  writeFile,
} from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { GapCounter } from "@/lib/flows/import/gaps";
import { importCustomers } from "@/lib/flows/import/import";
import { readFile } from "@/lib/flows/import/read-file";
import { read, workbook } from "@/lib/flows/import/testing/files";
import { openTestBed } from "@/lib/testing";
import { openRejectsFile } from "./rejects-file";

const bed = await openTestBed();
const root = await mkdtemp(join(tmpdir(), "regain-rejects-"));
afterAll(() => Promise.all([bed.close(), rm(root, { recursive: true })]));

async function prepare(content) {
  const folder = await mkdtemp(join(root, "run-"));
  const [input, output] = [join(folder, "in.csv"), join(folder, "rejects.csv")];
  await writeFile(input, content);
  return { folder, input, output };
}

async function run(content, save) {
  const { folder, input, output } = await prepare(content);
  const gapCounter = new GapCounter({ fields: ["username", "lastName"], optional: [] });
  await using rejects = await openRejectsFile(output, input);
  const tally = await importCustomers(bed, {
    entries: rejects.watch(readFile(input, bed.config)),
    staff: { actor: "test", systemUser: "test" },
    report: rejects.add,
    skipBadRows: { save: save ?? rejects.write },
    gapCounter,
  });
  await rejects.publish();
  return {
    tally,
    folder,
    output,
    gaps: gapCounter.gaps,
    text: await readBytes(output, "utf8").catch(() => undefined),
  };
}

test("sound rows are stored, and the rest can be fixed and imported as they were meant", async () => {
  const { tally, text, output } = await run(
    [
      "Export of customers",
      "username;phone;dob;accountNumber;password;note",
      "ana;+52 1 55 5555 0123;27/03/1984;1;;",
      'bo;555;03/04/1984;007;"=1+1;""x""";Müller',
      "cy;;03/27/1984;2;;",
    ].join("\n"),
  );
  expect(tally).toMatchObject({ added: 1 });
  expect((await bed.directory.findByUsername("ana")).phone).toBe("+525555550123");
  expect((await stat(output)).mode & 0o777).toBe(0o600);
  expect(text).toMatch(
    /^\ufeffimportProblems;username;phone;.*\r\n"Row 4, phone: .*;bo;555;'1984-04-03;'007;"'=1\+1/,
  );

  const { records, problems } = await read(text.replace(";555;", ";202 555 0143;"));
  expect(problems).toEqual([]);
  expect(records).toMatchObject([
    { password: '=1+1;"x"', profile: { username: "bo", dateOfBirth: "1984-04-03", accountNumber: "007" } },
    { profile: { username: "cy", dateOfBirth: "1984-03-27" } },
  ]);
});

test("rows that only the whole file or the database shows to be bad are skipped, and not counted", async () => {
  await run("id,username,lastName\n1,held,Ruiz\n2,other,Ruiz");
  const { tally, text, gaps } = await run(
    "id,username,lastName,zip\n,di,First,1\n,DI,,1\n9,held,Li,1\n2,renamed,Li,1\n,other,,1\n,ed,,1\n,ｅｄ,Li,1",
  );
  expect(tally).toMatchObject({ added: 2, updated: 1 });
  expect(text.match(/^"Row \d/gm)).toEqual(['"Row 3', '"Row 4', '"Row 6', '"Row 8']);
  expect((await bed.directory.findByUsername("di")).lastName).toBe("First");
  expect(gaps).toEqual({ customers: 1, byField: { lastName: 1 } });
});

test.each([
  ["ragged rows", "username,lastName,zip\nfi,Li,1\ngus,Li\nhal,Li,1,2\nTotal: 3,,"],
  [
    "number cells",
    workbook({
      A: [
        ["username", "zip"],
        ["ivo", "02139"],
        ["jo", "<c><v>2139</v></c>"],
      ],
    }),
  ],
])("%s are refused again until they are fixed", async (_, content) => {
  const first = await run(content);
  const second = await run(first.text);
  expect([Boolean(first.tally), second.tally]).toEqual([true, undefined]);
  expect(second.text.split("\n")).toHaveLength(first.text.split("\n").length);
  expect(second.text.match(/importProblems/g)).toHaveLength(1);
  if (first.text.includes("2139")) expect(second.text).toContain("jo,#FIX 2139");
});

test("a file that cannot be read to its end stores nothing and leaves no file", async () => {
  const { tally, folder } = await run('username,lastName\nkim,Li\nlu,"Li\nmo,Li');
  expect([tally, await readdir(folder)]).toEqual([undefined, ["in.csv"]]);
});

test("if the rejects cannot be written, nothing is stored", async () => {
  await expect(run("username,phone\nned,\nola,5", () => Promise.reject(new Error("full")))).rejects.toThrow(
    "full",
  );
  expect(await bed.directory.findByUsername("ned")).toBeUndefined();
});

test("the input is never replaced, under any name, and nor is another export", async () => {
  const { folder, input, output } = await prepare("importProblems,username,phone\n");
  await Promise.all([
    symlink(input, `${input}.soft`),
    link(input, `${input}.hard`),
    writeFile(output, "username,phone"),
  ]);
  for (const name of [input, `${input}.soft`, `${input}.hard`, `${folder}/./in.csv`])
    await expect(openRejectsFile(name, input)).rejects.toThrow("being imported");
  for (const name of [output, folder])
    await expect(openRejectsFile(name, input)).rejects.toThrow("would replace");
  await expect(openRejectsFile(join(folder, "no", "x.csv"), input)).rejects.toThrow("cannot write");
});

test("earlier rejects are replaced by a file that only the owner can read", async () => {
  const { input, output } = await prepare("username,phone\npat,5");
  await writeFile(output, "\ufeffimportProblems,old").then(() => chmod(output, 0o644));
  await using rejects = await openRejectsFile(output, input);
  await Array.fromAsync(rejects.watch(readFile(input, bed.config)));
  await rejects.write().then(rejects.publish);
  expect([(await stat(output)).mode & 0o777, await readBytes(output, "utf8")]).toEqual([
    0o600,
    "\ufeffimportProblems,username,phone\r\n",
  ]);
});
