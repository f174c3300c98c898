import type { CellError } from "./problem";

/** A CSV cell is always text. A workbook's can also be a number, a date or an error. */
export type Cell = string | { number: number } | { date: string } | (CellError & { text?: string });

export type Row = {
  number: number;
  cells: Cell[];
  /** How much of the table has been read, from 0 to 1. */
  progress: number;
};

/** One way to read a file: by one delimiter, or one sheet. `rows` starts afresh each time. */
export type Table = { sheet?: string; delimiter?: string; rows(): AsyncIterable<Row> };

export function isBlank(cell: Cell | undefined): boolean {
  return cell === undefined || (typeof cell === "string" && cell.trim() === "");
}
