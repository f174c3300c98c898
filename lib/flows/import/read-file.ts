import type { Config } from "@/lib/base/config/config";
import { looseUsername } from "@/lib/base/username";
import { isDateField } from "@/lib/rules/identity/fields";
import { normaliseUsername } from "@/lib/rules/identity/text";
import type { CellRules } from "./cells";
import { type Header, readHeader } from "./columns";
import { type DateOrder, orderShownBy } from "./dates";
import { DuplicateFinder } from "./duplicates";
import { type ImportProblem, UnreadableFileError } from "./files/problem";
import { isBlank, type Row } from "./files/table";
import type { TableWithHeader } from "./find-header";
import { openFile } from "./open-file";
import { type CustomerRecord, findShapeProblem, readRecord } from "./record";
import { RowSet } from "./row-set";
import { WarningCollector } from "./warnings";

export type ReadOptions = Pick<CellRules, "dateOrder" | "trustNumbers"> & {
  encoding?: string;
  sheet?: string;
  ignore?: string[];
};

/** What it takes to read the file's rows again. The order of dates is in `rules` once all rows have been read. */
export type Source = { found: TableWithHeader; header: Header; rules: CellRules };

export type ProblemEntry = {
  problem: ImportProblem;
  /** The problem is not one row's, so skipping rows does not get past it. */
  isFatal?: boolean;
  /** The earlier row whose username looks the same. That is no problem if they are two stored customers. */
  lookAlikeRow?: number;
};

/** A note tells the operator of a choice that was made for them, or of values that look wrong. */
export type Entry =
  { record: CustomerRecord; progress: number } | ProblemEntry | { note: string } | { source: Source };

/** Streams a file's valid rows, and the problems of the others. Needs no database. */
export async function* readFile(
  path: string,
  config: Config,
  options: ReadOptions = {},
): AsyncIterable<Entry> {
  try {
    const { usernameIsEmail, custom } = config.identity;
    const found = await openFile(path, { ...options, custom });
    const answersOnly = config.directory.type !== "built-in";
    const header = readHeader(found.titles.number, found.titles.cells, {
      ...options,
      answersOnly,
      usernameIsEmail,
      custom,
    });
    if (header.problems.length > 0) throw new UnreadableFileError(...header.problems);
    if (found.codePage)
      yield {
        note: `The file is not UTF-8, and is read as ${found.codePage}. If that is wrong, use --encoding.`,
      };
    if (found.table.sheet) yield { note: `Reading the sheet "${found.table.sheet}".` };
    if (answersOnly) yield { note: "Customers live in an outside directory, so only answers are imported." };
    if (header.shared) yield { note: `The ${header.shared} column is read as both username and email.` };
    if (header.ignored.length > 0)
      yield { note: `These columns are not read: ${header.ignored.join(", ")}.` };

    const rules: CellRules = {
      now: new Date(),
      custom,
      defaultCountry: config.delivery.sms.defaultCountry,
      dateOrder: options.dateOrder,
      trustNumbers: options.trustNumbers,
      isPadded: found.titles.cells.some((title) => typeof title === "string" && /^ | $/.test(title)),
    };
    yield { source: { found, header, rules } };
    yield* readEntries(found, header, rules);
  } catch (fault) {
    if (!(fault instanceof UnreadableFileError)) throw fault;
    for (const problem of fault.problems) yield { problem, isFatal: true };
  }
}

async function* readEntries(found: TableWithHeader, header: Header, rules: CellRules): AsyncIterable<Entry> {
  const seen = {
    username: new DuplicateFinder(),
    id: new DuplicateFinder(),
    lookAlike: new DuplicateFinder(),
  };
  const warnings = new WarningCollector(rules.now, rules.custom);
  let isEmpty = true;
  const dates = [...header.positions]
    .filter(([column]) => isDateField(column, rules.custom))
    .map(([, position]) => position);
  let needsDateOrder = !rules.dateOrder;
  for await (const row of found.table.rows()) {
    if (!isData(row, found)) continue;
    isEmpty = false;
    const shapeProblem = findShapeProblem(row, header, found.table.sheet !== undefined, rules.custom);
    if (shapeProblem) {
      yield { problem: { row: row.number, message: shapeProblem } };
      continue;
    }
    if (needsDateOrder && orderOf(row, dates)) {
      needsDateOrder = false;
      const shown = await findDateOrder(found, dates);
      if (shown)
        yield { note: `Dates are read as ${shown.order}, the only order that fits row ${shown.row}.` };
      rules.dateOrder = shown?.order;
    }
    const { record, problems } = readRecord(row, header, rules);
    if (record.id) seen.id.add(row.number, record.id);
    if (record.givenUsername) {
      seen.username.add(row.number, normaliseUsername(record.givenUsername));
      seen.lookAlike.add(row.number, looseUsername(record.givenUsername));
    }
    warnings.add(record);
    if (problems.length === 0) yield { record, progress: row.progress };
    for (const problem of problems) yield { problem };
  }
  if (isEmpty) yield { problem: { message: "The file has a header, but no customers." }, isFatal: true };
  yield* listDuplicates(seen, header.shared ?? "username");
  for (const note of warnings.list()) yield { note };
}

function* listDuplicates(
  seen: Record<"username" | "id" | "lookAlike", DuplicateFinder>,
  login: string,
): Iterable<ProblemEntry> {
  const repeated = new RowSet();
  for (const { row, firstRow } of seen.username.list()) {
    repeated.add(row);
    yield { problem: { row, column: login, message: `is the same ${login} as in row ${firstRow}.` } };
  }
  for (const { row, firstRow } of seen.lookAlike.list()) {
    const message = `is the same ${login} as in row ${firstRow}, written with other characters.`;
    if (!repeated.has(row)) yield { problem: { row, column: login, message }, lookAlikeRow: firstRow };
  }
  for (const { row, firstRow } of seen.id.list()) {
    yield { problem: { row, column: "id", message: `is the same id as in row ${firstRow}.` } };
  }
}

function isData({ number, cells }: Row, { titles }: TableWithHeader): boolean {
  return number > titles.number && !cells.every(isBlank);
}

/** `dates` are the positions of the columns that hold dates. They share one order. */
function orderOf({ cells }: Row, dates: number[]): DateOrder | "either" | undefined {
  const orders = dates
    .map((position) => cells[position])
    .map((cell) => (typeof cell === "string" ? orderShownBy(cell) : undefined));
  return orders.find((order) => order && order !== "either") ?? orders.find(Boolean);
}

/** Looks ahead for the first date that can be read in only one order. A later one that differs is refused. */
async function findDateOrder(
  found: TableWithHeader,
  dates: number[],
): Promise<{ order: DateOrder; row: number } | undefined> {
  for await (const row of found.table.rows()) {
    const order = isData(row, found) && orderOf(row, dates);
    if (order && order !== "either") return { order, row: row.number };
  }
  return undefined;
}
