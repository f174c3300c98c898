import { isDateField } from "@/lib/rules/identity/fields";
import { readCell } from "./cells";
import type { Cell } from "./files/table";
import type { ProblemLog } from "./problem-log";
import type { Source } from "./read-file";
import { fixMark, guardText, problemsTitle } from "./rejects-format";

/** The lines of a CSV file with the header and every row that has a problem. Reads the source once more. */
export async function* listRejectedRows(source: Source, log: ProblemLog): AsyncIterable<string> {
  const { table, titles } = source.found;
  const columns = new Map([...source.header.positions].map(([column, position]) => [position, column]));
  const toLine = (cells: string[]): string => `${cells.map(quote).join(table.delimiter ?? ",")}\r\n`;

  // Without the byte-order mark, Excel would read the file in its own code page.
  yield `\ufeff${toLine([problemsTitle, ...titles.cells.map((title) => guardText(toText(title)))])}`;
  let left = log.rows;
  for await (const { number, cells } of left > 0 ? table.rows() : []) {
    const problems = log.problemsOf(number);
    if (problems.length === 0) continue;
    const texts = cells.map((cell, position) => writeCell(cell, columns.get(position), source));
    // A sheet's row omits its last empty cells.
    while (table.sheet !== undefined && texts.length < titles.cells.length) texts.push("");
    yield toLine([guardText(problems.join(" ")), ...texts]);
    if (--left === 0) return;
  }
}

function writeCell(cell: Cell, column: string | undefined, { rules }: Source): string {
  const value = column === undefined ? "" : readCell(column, cell, rules);
  // The row that settled the order of day and month may not be among the rejects.
  if (column && isDateField(column, rules.custom) && typeof value === "string") return guardText(value);
  return typeof cell !== "string" && typeof value !== "string"
    ? fixMark + guardText(toText(cell)).replace(/^'/, "")
    : guardText(toText(cell));
}

function toText(cell: Cell): string {
  if (typeof cell === "string") return cell;
  if ("error" in cell) return cell.text ?? "";
  return "date" in cell ? cell.date : String(cell.number);
}

function quote(text: string): string {
  return /[",;|\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
