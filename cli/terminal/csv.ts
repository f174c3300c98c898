import { printable } from "./format";

/** Also after a semicolon, where a spreadsheet in much of Europe starts a new cell whatever the quotes say. */
const formulaStart = /(?<=^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;

/** A spreadsheet would make a number or a date of it, and drop its leading zeros. */
const numberLike = /^[\s$(.]*\d[\d\s.,:/%)e+-]*$/i;

/** An apostrophe goes before whatever a spreadsheet would not keep as text. */
export function csvLine(cells: readonly (string | null)[]): string {
  const quoted = cells.map((cell) => {
    const text = printable(cell ?? "");
    const guarded = numberLike.test(text) ? `'${text}` : text.replace(formulaStart, "'");
    return `"${guarded.replaceAll('"', '""')}"`;
  });
  return `${quoted.join(",")}\r\n`;
}
