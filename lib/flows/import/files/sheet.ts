import { readPart, type Tag } from "./archive";
import { type NumberFormat, readNumberCell } from "./number-format";
import { UnreadableFileError } from "./problem";
import type { Cell, Row } from "./table";

export type Lookups = { strings: string[]; formats: NumberFormat[]; countsFrom1904: boolean };

type RawCell = { type?: string; style?: string; value?: string; hasFormula?: boolean };

const maxSheetMegabytes = 2048;
const maxRows = 2 ** 20;
const maxColumns = 2 ** 14;

/** Joins the runs of a formatted text, without the phonetic guides that Japanese Excel adds. */
export class TextCollector {
  private text = "";
  private isPhonetic = false;

  see({ name, opens, text }: Tag): void {
    if (name === "rPh") this.isPhonetic = opens;
    if (name === "t" && !this.isPhonetic) this.text += text;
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
  for await (const { tags, progress } of readPart(path, part, maxSheetMegabytes)) {
    for (const tag of tags) {
      const { name, opens, attributes, text } = tag;
      inline.see(tag);
      if (name === "row" && opens) {
        number = requireInRange(Number(attributes.r ?? number + 1), number + 1, maxRows);
        cells = [];
      } else if (name === "c" && opens) {
        column = requireInRange(
          attributes.r ? columnOf(attributes.r) : cells.length,
          cells.length,
          maxColumns,
        );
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
  if (!value) return hasFormula ? { error: "is a formula with no saved result. Paste it as a value." } : "";
  if (type === "s")
    return lookups.strings[Number(value)] ?? { error: "refers to text that the workbook lacks." };
  if (type === "b") return value === "1" ? "TRUE" : "FALSE";
  if (type === "d") return { date: value.slice(0, 10) };
  if (type === "e") return { error: "holds a spreadsheet error, such as #N/A." };
  return readNumberCell(Number(value), lookups.formats[Number(style)] ?? "plain", lookups.countsFrom1904);
}

/** "A7" is in column 0. */
function columnOf(reference: string): number {
  const letters = [...reference.replace(/\d+$/, "")];
  return letters.reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

function requireInRange(place: number, min: number, max: number): number {
  if (Number.isInteger(place) && place >= min && place <= max) return place;
  throw new UnreadableFileError({
    message: "The workbook is damaged: its cells are out of order or out of range.",
  });
}

function unescapeText(text: string): string {
  return text.replace(/_x([0-9a-f]{4})_/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
}
