import { isHeader } from "./columns";
import { Unreadable } from "./files/problem";
import { isBlank, type Row, type Table } from "./files/table";

const mostRowsAboveHeader = 50;

export type Found = { table: Table; titles: Row };

/** The one reading of the file that shows a header. */
export async function findHeader(tables: Table[], sheet?: string): Promise<Found> {
  const chosen = tables.filter((table) => sheet === undefined || table.sheet === sheet);
  if (chosen.length === 0) throw new Unreadable({ message: `The file shows no sheet named "${sheet}".` });
  const found: Found[] = [];
  for (const table of chosen) {
    const titles = await findTitles(table);
    if (titles && table.sheet === undefined) return { table, titles };
    if (titles) found.push({ table, titles });
  }
  if (found.length > 1) {
    const names = found.map(({ table }) => `"${table.sheet}"`).join(", ");
    throw new Unreadable({ message: `Several sheets hold customers: ${names}. Choose one with --sheet.` });
  }
  if (found[0]) return found[0];
  throw new Unreadable({
    message:
      `No header was found in the first ${mostRowsAboveHeader} rows. It must name "username" or "id" ` +
      "and another column, in cells or between commas, semicolons, tabs or bars.",
  });
}

async function findTitles(table: Table): Promise<Row | undefined> {
  let seen = 0;
  try {
    for await (const row of table.rows()) {
      if (isHeader(row.cells)) return row;
      if (!row.cells.every(isBlank) && ++seen >= mostRowsAboveHeader) break;
    }
  } catch (fault) {
    // Under a wrong delimiter, sound quoting looks broken.
    if (table.sheet !== undefined || !(fault instanceof Unreadable)) throw fault;
  }
  return undefined;
}
