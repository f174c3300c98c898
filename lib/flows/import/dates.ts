import { simplifyCharacters } from "@/lib/rules/identity/characters";
import { isCalendarDate, readDate } from "@/lib/rules/identity/dates";
import type { CellError } from "./files/problem";

export type DateOrder = "dmy" | "mdy";

/** A date read day first and month first. For an unambiguous spelling, the two are the same. */
type Readings = Record<DateOrder, string | null>;

const weekday = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/i;
const timeOfDay =
  /(?:T|,?\s+)(\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)?)\s*(?:[ap]m)?\s*(Z|UTC|[+-]\d\d(?::?\d\d)?)?$/i;
const separators = /\s+(?:de|of)\s+|[\s,./年月日\p{Pd}]+|(?<=\d)(?=\p{L}{3})|(?<=\p{L}{3})(?=\d)/iu;

export function readDateCell(text: string, order: DateOrder | undefined): string | CellError {
  const readings = readBothWays(text);
  if ("error" in readings) return readings;
  const { dmy, mdy } = readings;
  if (order) {
    const other = order === "dmy" ? "month" : "day";
    return (
      readings[order] ?? { error: `has its ${other} first, but this file's dates are read as ${order}.` }
    );
  }
  if (dmy && mdy && dmy !== mdy) {
    return { error: `"${text}" could be ${dmy} or ${mdy}. Say which with --date-order dmy or mdy.` };
  }
  return dmy ?? mdy ?? unreadable;
}

/** "either" for 03/04/1984, "dmy" for 27/03/1984, and nothing for a date that needs no order. */
export function orderShownBy(text: string): DateOrder | "either" | undefined {
  const readings = readBothWays(text);
  if ("error" in readings || readings.dmy === readings.mdy) return undefined;
  if (readings.dmy && readings.mdy) return "either";
  return readings.dmy ? "dmy" : "mdy";
}

const unreadable: CellError = { error: "is not a date that the calendar has. Write it as YYYY-MM-DD." };

function readBothWays(text: string): Readings | CellError {
  if (isCalendarDate(text)) return { dmy: text, mdy: text };
  const plain = simplifyCharacters(text).trim().replace(weekday, "");
  const [, time = "", zone] = timeOfDay.exec(plain) ?? [];
  if (zone && /[1-9]/.test(time)) {
    return { error: "is an instant in a time zone, which may be another day at home. Give the date alone." };
  }
  const date = plain.replace(timeOfDay, "").replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3");
  if (/^\d{5}(\.\d+)?$/.test(date)) {
    return { error: "is a spreadsheet's count of days. Format the column as dates and save it again." };
  }
  const parts = date.split(separators).filter(Boolean);
  const [first = "", second = "", third = ""] = parts;
  if (parts.length !== 3) return unreadable;
  if (/^\d{4}$/.test(first)) return inAnyOrder(readDate({ year: first, month: second, day: third }));
  if (/^'?\d\d$/.test(third)) return { error: "has a year of two digits. Write all four." };

  const dmy = readDate({ day: first, month: second, year: third });
  const mdy = readDate({ month: first, day: second, year: third });
  const isAllDigits = /^\d+$/.test(first + second);
  return isAllDigits && (dmy || mdy) ? { dmy, mdy } : inAnyOrder(dmy ?? mdy);
}

function inAnyOrder(date: string | null): Readings | CellError {
  return date ? { dmy: date, mdy: date } : unreadable;
}
