import type { CustomFields } from "@/lib/rules/identity/fields";
import { western } from "./files/code-pages";
import { openTables } from "./files/open";
import { findCodePage } from "./find-code-page";
import { findHeader, type TableWithHeader } from "./find-header";
import { unwrapRejects } from "./rejects-format";

/** The table that holds the customers. `codePage` is set if it was told from the bytes. */
export async function openFile(
  path: string,
  { encoding, sheet, custom }: { encoding?: string; sheet?: string; custom?: CustomFields },
): Promise<TableWithHeader & { codePage?: string }> {
  const { tables, needsCodePage } = await openTables(path, encoding);
  const found = await findHeader(tables, sheet, custom);
  if (!needsCodePage) return unwrapRejects(found);
  const codePage = await findCodePage(found, custom);
  return codePage === western
    ? { ...unwrapRejects(found), codePage }
    : openFile(path, { encoding: codePage, sheet, custom });
}
