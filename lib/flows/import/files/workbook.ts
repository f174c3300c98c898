import { posix } from "node:path";
import { readPart, type Tag } from "./archive";
import { type NumberFormat, readNumberFormat } from "./number-format";
import { UnreadableFileError } from "./problem";
import { type Lookups, readSheet, TextCollector } from "./sheet";
import type { Table } from "./table";

/** Unpacked sizes. Shared strings are held in memory, as any row may refer to any of them. */
const maxMegabytes = { index: 16, strings: 256 };

/** The sheets that are not hidden. */
export async function openWorkbook(path: string): Promise<Table[]> {
  const book = await readIndex(path, "xl/workbook.xml");
  const links = named(await readIndex(path, "xl/_rels/workbook.xml.rels"), "Relationship");
  const partWhere = (matches: (link: Record<string, string>) => unknown): string =>
    posix.resolve("/xl", links.find(matches)?.Target ?? "").slice(1);

  const sheets = named(book, "sheet").filter(({ state = "visible" }) => state === "visible");
  if (sheets.length === 0) {
    throw new UnreadableFileError({
      message: "The file is a zip archive with no xlsx sheet. Save it as .xlsx or CSV.",
    });
  }
  const [strings = "", styles = ""] = ["/sharedStrings", "/styles"].map((kind) =>
    partWhere(({ Type }) => Type?.endsWith(kind)),
  );
  const lookups: Lookups = {
    strings: await readStrings(path, strings),
    formats: readFormats(await readIndex(path, styles)),
    countsFrom1904: ["1", "true"].includes(named(book, "workbookPr")[0]?.date1904 ?? ""),
  };
  return sheets.map((sheet) => {
    const id = Object.entries(sheet).find(([name]) => name.endsWith(":id"))?.[1];
    const part = partWhere(({ Id }) => Id === id);
    return { sheet: sheet.name ?? "", rows: () => readSheet(path, part, lookups) };
  });
}

async function readIndex(path: string, part: string): Promise<Tag[]> {
  return (await Array.fromAsync(readPart(path, part, maxMegabytes.index))).flatMap(({ tags }) => tags);
}

function named(tags: Tag[], name: string): Record<string, string>[] {
  return tags.filter((tag) => tag.opens && tag.name === name).map((tag) => tag.attributes);
}

async function readStrings(path: string, part: string): Promise<string[]> {
  const strings: string[] = [];
  const text = new TextCollector();
  for await (const { tags } of readPart(path, part, maxMegabytes.strings)) {
    for (const tag of tags) {
      text.see(tag);
      if (tag.name === "si" && !tag.opens) strings.push(text.take());
    }
  }
  return strings;
}

function readFormats(styles: Tag[]): NumberFormat[] {
  const inside = (name: string): Tag[] => {
    const isEdge = (tag: Tag): boolean => tag.name === name;
    return styles.slice(styles.findIndex(isEdge) + 1, styles.findLastIndex(isEdge) + 1);
  };
  const codes = new Map(named(inside("numFmts"), "numFmt").map((own) => [own.numFmtId, own.formatCode]));
  return named(inside("cellXfs"), "xf").map(({ numFmtId }) =>
    readNumberFormat(Number(numFmtId), codes.get(numFmtId)),
  );
}
