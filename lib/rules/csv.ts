import { printable } from "./printable";

/**
 * A spreadsheet runs a cell that starts with one of these characters as a formula. In much of Europe
 * it also starts a new cell at each semicolon, even inside quotes, so those places count too.
 */
const formulaStart = /(?<=^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;

/** A spreadsheet would turn such text into a number or a date, and drop its leading zeros. */
const numberLike = /^[\s$(.]*\d[\d\s.,:/%)e+-]*$/i;

/** Puts an apostrophe before anything that a spreadsheet would not keep as text. */
export function csvLine(cells: readonly (string | null)[]): string {
  const quoted = cells.map((cell) => {
    const text = printable(cell ?? "");
    const escaped = numberLike.test(text) ? `'${text}` : text.replace(formulaStart, "'");
    return `"${escaped.replaceAll('"', '""')}"`;
  });
  return `${quoted.join(",")}\r\n`;
}
