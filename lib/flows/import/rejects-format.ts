import type { Cell, Row } from "./files/table";
import type { TableWithHeader } from "./find-header";

/** Marks a file of rejected rows. It is the first column, so that a short or long row keeps its shape. */
export const problemsTitle = "importProblems";

/** Stands before a workbook's value that could not be trusted. As plain text it would pass the next import. */
export const fixMark = "#FIX ";

// A spreadsheet runs a cell that starts like a formula. One that expects another delimiter also starts a cell
// in the middle of a value.
const formula = String.raw`(?<=^|[,;|\t\r\n])MARK(?=[\s"']*[=+\-@＝＋－＠])`;
// It also rewrites what looks like a number, a date or a truth value: 007, 1/23, March 5, true.
const months = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec";
const converted = String.raw`^MARK(?=[\s']*(?:[\d#]|[$(.]\d|(?:true|false)$|(?:${months})[a-z]*[ ./-]?\d))`;
const beforeRisk = new RegExp(`${formula}|${converted}`.replaceAll("MARK", ""), "gi");
const guardBeforeRisk = new RegExp(`${formula}|${converted}`.replaceAll("MARK", "'"), "gi");
const harmlessNumber = /^[1-9]\d{0,10}$/;

/** Adds an apostrophe wherever a spreadsheet would run or change the text. Reading the file takes it off. */
export function guardText(text: string): string {
  return harmlessNumber.test(text) ? text : text.replace(beforeRisk, "'");
}

/** A file of rejected rows, as the rows were before they were written. Any other file comes back as it is. */
export function unwrapRejects(found: TableWithHeader): TableWithHeader {
  const { table, titles } = found;
  if (titles.cells[0] !== problemsTitle) return found;
  async function* rows(): AsyncIterable<Row> {
    for await (const row of table.rows()) yield unwrapRow(row);
  }
  return { table: { ...table, rows }, titles: unwrapRow(titles) };
}

function unwrapRow(row: Row): Row {
  return { ...row, cells: row.cells.slice(1).map(unwrapCell) };
}

function unwrapCell(cell: Cell): Cell {
  if (typeof cell !== "string") return cell;
  if (cell.startsWith(fixMark.trim())) {
    const error = `still has the mark ${fixMark.trim()}. Correct the value, and remove the mark.`;
    return { error, text: cell.slice(fixMark.length) };
  }
  return cell.replace(guardBeforeRisk, "");
}
