import { readPart, type Tag } from "./archive";
import { type NumberFormat, readNumberCell } from "./number-format";
import { Unreadable } from "./problem";
import type { Cell, Row } from "./table";

export type Lookups = { strings: string[]; formats: NumberFormat[]; countsFrom1904: boolean };

type RawCell = { type?: string; style?: string; value?: string; hasFormula?: boolean };

const largestSheetMegabytes = 2048;
const mostRows = 2 ** 20;
const mostColumns = 2 ** 14;

/** Joins the runs of a formatted text, without the readings that Japanese Excel keeps beside them. */
export class TextCollector {
  private text = "";
  private isReading = false;

  see({ name, opens, text }: Tag): void {
    if (name === "rPh") this.isReading = opens;
    if (name === "t" && !this.isReading) this.text += text;
  }

  take(): string {
    const { text } = this;
    this.text = "";
    return unescapeText(text);
  }
}

export async function* readSheet(path: string, part: string, lookups: Lookups): AsyncIterable<Row> {
  const inline = new TextCollector();
  let number = 0;
  let cells: Cell[] = [];
  let column = 0;
  let raw: RawCell = {};
  for await (const { tags, progress } of readPart(path, part, largestSheetMegabytes)) {
    for (const tag of tags) {
      const { name, opens, attributes, text } = tag;
      inline.see(tag);
      if (name === "row" && opens) {
        number = within(Number(attributes.r ?? number + 1), number + 1, mostRows);
        cells = [];
      } else if (name === "c" && opens) {
        column = within(attributes.r ? columnOf(attributes.r) : cells.length, cells.length, mostColumns);
        raw = { type: attributes.t, style: attributes.s };
      } else if (name === "f") raw.hasFormula = true;
      else if (name === "v") raw.value = text;
      else if (name === "c") cells[column] = readCell(raw, inline.take(), lookups);
      else if (name === "row") yield { number, cells: Array.from(cells, (cell) => cell ?? ""), progress };
    }
  }
}

function readCell({ type, style = "0", value, hasFormula }: RawCell, inline: string, lookups: Lookups): Cell {
  if (type === "inlineStr") return inline;
  if (type === "str" && value !== undefined) return unescapeText(value);
  if (!value) return hasFormula ? { flaw: "is a formula with no saved result. Paste it as a value." } : "";
  if (type === "s")
    return lookups.strings[Number(value)] ?? { flaw: "refers to text that the workbook lacks." };
  if (type === "b") return value === "1" ? "TRUE" : "FALSE";
  if (type === "d") return { date: value.slice(0, 10) };
  if (type === "e") return { flaw: "holds a spreadsheet error, such as #N/A." };
  return readNumberCell(Number(value), lookups.formats[Number(style)] ?? "plain", lookups.countsFrom1904);
}

/** "A7" is in column 0. */
function columnOf(reference: string): number {
  const letters = [...reference.replace(/\d+$/, "")];
  return letters.reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

function within(place: number, least: number, most: number): number {
  if (Number.isInteger(place) && place >= least && place <= most) return place;
  throw new Unreadable({ message: "The workbook is damaged: its cells are out of order or out of range." });
}

function unescapeText(text: string): string {
  return text.replace(/_x([0-9a-f]{4})_/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
}
