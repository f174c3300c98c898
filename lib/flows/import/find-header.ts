import type { CustomFields } from "@/lib/rules/identity/fields";
import { isHeader } from "./columns";
import { UnreadableFileError } from "./files/problem";
import { isBlank, type Row, type Table } from "./files/table";

const maxRowsAboveHeader = 50;

export type TableWithHeader = { table: Table; titles: Row };

/** Finds the delimiter, or the sheet, with which the file has a header row. */
export async function findHeader(
  tables: Table[],
  sheet?: string,
  custom?: CustomFields,
): Promise<TableWithHeader> {
  const chosen = tables.filter((table) => sheet === undefined || table.sheet === sheet);
  if (chosen.length === 0)
    throw new UnreadableFileError({ message: `The file shows no sheet named "${sheet}".` });
  const found: TableWithHeader[] = [];
  for (const table of chosen) {
    const titles = await findTitles(table, custom);
    if (titles && table.sheet === undefined) return { table, titles };
    if (titles) found.push({ table, titles });
  }
  if (found.length > 1) {
    const names = found.map(({ table }) => `"${table.sheet}"`).join(", ");
    throw new UnreadableFileError({
      message: `Several sheets hold customers: ${names}. Choose one with --sheet.`,
    });
  }
  if (found[0]) return found[0];
  throw new UnreadableFileError({
    message:
      `No header was found in the first ${maxRowsAboveHeader} rows. It must name "username" or "id" ` +
      "and another column, in cells or between commas, semicolons, tabs or bars.",
  });
}

async function findTitles(table: Table, custom?: CustomFields): Promise<Row | undefined> {
  let seen = 0;
  try {
    for await (const row of table.rows()) {
      if (isHeader(row.cells, custom)) return row;
      if (!row.cells.every(isBlank) && ++seen >= maxRowsAboveHeader) break;
    }
  } catch (fault) {
    // With the wrong delimiter, valid quoting looks broken. That only rules out this delimiter.
    if (table.sheet !== undefined || !(fault instanceof UnreadableFileError)) throw fault;
  }
  return undefined;
}
