import type { Config } from "@/lib/base/config/config";
import { normaliseUsername } from "@/lib/rules/identity/text";
import type { CellRules } from "./cells";
import { type Header, readHeader } from "./columns";
import { type DateOrder, orderShownBy } from "./dates";
import { DuplicateFinder } from "./duplicates";
import { openTables } from "./files/open";
import { type ImportProblem, UnreadableFileError } from "./files/problem";
import { isBlank, type Row } from "./files/table";
import { findHeader, type TableWithHeader } from "./find-header";
import { type CustomerRecord, findShapeProblem, readRecord } from "./record";

export type ReadOptions = Pick<CellRules, "dateOrder" | "trustNumbers"> & {
  encoding?: string;
  sheet?: string;
  ignore?: string[];
};

/** A note tells the operator of a choice that was made for them, such as the order of dates. */
export type Entry =
  { record: CustomerRecord; progress: number } | { problem: ImportProblem } | { note: string };

/** Streams a file's valid rows, and the problems of the others. Needs no database. */
export async function* readFile(
  path: string,
  config: Config,
  options: ReadOptions = {},
): AsyncIterable<Entry> {
  try {
    const found = await findHeader(await openTables(path, options.encoding), options.sheet);
    const answersOnly = config.directory.type !== "built-in";
    const { usernameIsEmail } = config.identity;
    const header = readHeader(found.titles.number, found.titles.cells, {
      ...options,
      answersOnly,
      usernameIsEmail,
    });
    if (header.problems.length > 0) throw new UnreadableFileError(...header.problems);
    if (found.table.sheet) yield { note: `Reading the sheet "${found.table.sheet}".` };
    if (answersOnly) yield { note: "Customers live in an outside directory, so only answers are imported." };
    if (header.shared) yield { note: `The ${header.shared} column is read as both username and email.` };
    if (header.ignored.length > 0)
      yield { note: `These columns are not read: ${header.ignored.join(", ")}.` };

    yield* readEntries(found, header, {
      defaultCountry: config.delivery.sms.defaultCountry,
      dateOrder: options.dateOrder,
      trustNumbers: options.trustNumbers,
      isPadded: found.titles.cells.some((title) => typeof title === "string" && /^ | $/.test(title)),
    });
  } catch (fault) {
    if (!(fault instanceof UnreadableFileError)) throw fault;
    for (const problem of fault.problems) yield { problem };
  }
}

async function* readEntries(found: TableWithHeader, header: Header, rules: CellRules): AsyncIterable<Entry> {
  const seen = { username: new DuplicateFinder(), id: new DuplicateFinder() };
  let isEmpty = true;
  let needsDateOrder = !rules.dateOrder;
  for await (const row of found.table.rows()) {
    if (!isData(row, found)) continue;
    isEmpty = false;
    const shapeProblem = findShapeProblem(row, header, found.table.sheet !== undefined);
    if (shapeProblem) {
      yield { problem: { row: row.number, message: shapeProblem } };
      continue;
    }
    if (needsDateOrder && orderOf(row, header)) {
      needsDateOrder = false;
      const shown = await findDateOrder(found, header);
      if (shown)
        yield { note: `Dates are read as ${shown.order}, the only order that fits row ${shown.row}.` };
      rules.dateOrder = shown?.order;
    }
    const { record, problems } = readRecord(row, header, rules);
    if (record.id) seen.id.add(row.number, record.id);
    if (record.profile.username) seen.username.add(row.number, normaliseUsername(record.profile.username));
    if (problems.length === 0) yield { record, progress: row.progress };
    for (const problem of problems) yield { problem };
  }
  if (isEmpty) yield { problem: { message: "The file has a header, but no customers." } };
  for (const [field, duplicates] of Object.entries(seen)) {
    const column = field === "username" ? (header.shared ?? field) : field;
    for (const { row, firstRow } of duplicates.list()) {
      yield { problem: { row, column, message: `is the same ${column} as in row ${firstRow}.` } };
    }
  }
}

function isData({ number, cells }: Row, { titles }: TableWithHeader): boolean {
  return number > titles.number && !cells.every(isBlank);
}

function orderOf({ cells }: Row, { positions }: Header): DateOrder | "either" | undefined {
  const cell = cells[positions.get("dateOfBirth") ?? -1];
  return typeof cell === "string" ? orderShownBy(cell) : undefined;
}

/** Looks ahead for the first date that can be read in only one order. A later one that differs is refused. */
async function findDateOrder(
  found: TableWithHeader,
  header: Header,
): Promise<{ order: DateOrder; row: number } | undefined> {
  for await (const row of found.table.rows()) {
    const order = isData(row, found) && orderOf(row, header);
    if (order && order !== "either") return { order, row: row.number };
  }
  return undefined;
}
