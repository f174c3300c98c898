import { open, stat } from "node:fs/promises";
import { western } from "./code-pages";
import { openDelimited } from "./delimited";
import { chooseEncoding, isUtf8File } from "./encoding";
import { UnreadableFileError } from "./problem";
import type { Table } from "./table";

/** With `needsCodePage`, the tables are read as `western` for now, which loses no byte. */
type Opened = { tables: Table[]; needsCodePage?: boolean };

/** Detects the format from the first bytes, because the extension is often wrong. */
export async function openTables(path: string, encoding?: string): Promise<Opened> {
  const { head, size } = await readHead(path);
  const signature = head.toString("hex", 0, 4);
  if (signature === "504b0304") return { tables: await (await import("./workbook")).openWorkbook(path) };
  if (signature === "d0cf11e0") {
    throw new UnreadableFileError({
      message: "The file is an old .xls workbook, or one with a password. Save it as plain .xlsx or as CSV.",
    });
  }
  const known = chooseEncoding(head, encoding) ?? ((await isUtf8File(path)) ? "utf-8" : undefined);
  return { tables: openDelimited(path, size, known ?? western), needsCodePage: !known };
}

async function readHead(path: string): Promise<{ head: Buffer; size: number }> {
  const found = await stat(path).catch(() => undefined);
  if (!found) throw new UnreadableFileError({ message: `There is no file "${path}".` });
  if (!found.isFile())
    throw new UnreadableFileError({ message: `"${path}" is a folder or a pipe, not a file.` });
  if (found.size === 0) throw new UnreadableFileError({ message: "The file is empty." });
  await using file = await open(path);
  const { buffer, bytesRead } = await file.read(Buffer.alloc(1024));
  return { head: buffer.subarray(0, bytesRead), size: found.size };
}
