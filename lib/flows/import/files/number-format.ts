import type { Cell } from "./table";

/** A date, a fixed number of digits (as in "00000" or "000-00-0000"), or any other number. */
export type NumberFormat = "date" | { digits: number } | "plain";

// biome-ignore format: ranges
const builtInDates = [[14, 17], [22, 22], [27, 31], [34, 36], [50, 58]] as const;
const dayMilliseconds = 86_400_000;

export function readNumberFormat(id: number, code?: string): NumberFormat {
  if (code === undefined) return builtInDates.some(([from, to]) => id >= from && id <= to) ? "date" : "plain";
  const symbols = code.replace(/"[^"]*"|\[[^\]]*\]|\\./g, "");
  if (/[dy]/i.test(symbols)) return "date";
  return /^0[- 0]*0$/.test(symbols) ? { digits: symbols.replace(/[- ]/g, "").length } : "plain";
}

export function readNumberCell(number: number, format: NumberFormat, countsFrom1904: boolean): Cell {
  if (format === "date") return readSerialDate(number, countsFrom1904);
  const isPadded = format !== "plain" && Number.isInteger(number) && number >= 0 && number < 1e15;
  return isPadded ? String(number).padStart(format.digits, "0") : { number };
}

function readSerialDate(serial: number, countsFrom1904: boolean): Cell {
  // Excel counts a 29 February 1900 that never was, so programs disagree about the days before it.
  const isInRange = serial >= (countsFrom1904 ? 0 : 61) && serial < 2_900_000;
  if (!isInRange) return { error: "is a date cell that spreadsheets disagree about. Type the date as text." };
  const epoch = countsFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return { date: new Date(epoch + Math.floor(serial) * dayMilliseconds).toISOString().slice(0, 10) };
}
