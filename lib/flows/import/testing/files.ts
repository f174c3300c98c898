import { randomUUID } from "node:crypto";
import { rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { type Config, configSchema } from "@/lib/base/config/config";
import { describeProblem } from "@/lib/flows/import/files/problem";
import { type Entry, type ReadOptions, readFile } from "@/lib/flows/import/read-file";
import type { CustomerRecord } from "@/lib/flows/import/record";

type Content = string | Uint8Array;

export async function* entriesOf(
  content: Content,
  config: Config,
  options?: ReadOptions,
): AsyncIterable<Entry> {
  const path = join(tmpdir(), `regain-sample-${randomUUID()}`);
  await writeFile(path, content);
  try {
    yield* readFile(path, config, options);
  } finally {
    await rm(path);
  }
}

export async function read(
  content: Content,
  options?: ReadOptions,
): Promise<{ records: CustomerRecord[]; problems: string[]; notes: string[] }> {
  const entries = await Array.fromAsync(entriesOf(content, configSchema.parse({}), options));
  return {
    records: entries.flatMap((entry) => ("record" in entry ? entry.record : [])),
    problems: entries.flatMap((entry) => ("problem" in entry ? describeProblem(entry.problem) : [])),
    notes: entries.flatMap((entry) => ("note" in entry ? entry.note : [])),
  };
}

const schemas = "http://schemas.openxmlformats.org";
const relationships = `${schemas}/officeDocument/2006/relationships`;
const main = `xmlns="${schemas}/spreadsheetml/2006/main"`;

/** A cell is text, or its own XML if it starts with "<". Style 1 is a date, and style 2 is "00000". */
export function workbook(
  sheets: Record<string, string[][]>,
  { strings = "", date1904 = false } = {},
): Uint8Array {
  const names = Object.keys(sheets);
  const link = (id: string, kind: string): string =>
    `<Relationship Id="${id}" Type="${relationships}/${kind}" Target="${id}.xml"/>`;
  const cell = (text: string): string =>
    text.startsWith("<") ? text : `<c t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
  const row = (cells: string[], at: number): string => `<row r="${at + 1}">${cells.map(cell).join("")}</row>`;
  const parts = {
    "workbook.xml": `<workbook ${main} xmlns:r="${relationships}"><workbookPr date1904="${date1904}"/><sheets>
      ${names.map((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="${name}"/>`).join("")}
      </sheets></workbook>`,
    "_rels/workbook.xml.rels": `<Relationships xmlns="${schemas}/package/2006/relationships">
      ${names.map((name) => link(name, "worksheet")).join("")}
      ${link("styles", "styles")}${link("sharedStrings", "sharedStrings")}</Relationships>`,
    "sharedStrings.xml": `<sst ${main}>${strings}</sst>`,
    "styles.xml": `<styleSheet ${main}><numFmts><numFmt numFmtId="164" formatCode="00000"/></numFmts>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>`,
    ...Object.fromEntries(
      Object.entries(sheets).map(([name, rows]) => [
        `${name}.xml`,
        `<worksheet ${main}><sheetData>${rows.map(row).join("")}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([name, xml]) => [`xl/${name}`, strToU8(xml)])),
  );
}
