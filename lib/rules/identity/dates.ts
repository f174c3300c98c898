import { simplifyCharacters } from "./characters";
import type { TypedDate } from "./fields";
import { readMonthName } from "./months";

const dayPattern = /^(\d{1,2})\.?\s*(?:st|nd|rd|th|er|ro|o|°|日|号|號)?\.?$/i;
const monthPattern = /^(\d{1,2})\s*[.月]?$/;
const yearPattern = /^(\d{4})\s*[.年م]?$/;

/** The typed date as YYYY-MM-DD, or null when the calendar has no such day. */
export function readDate(typed: TypedDate): string | null {
  const day = readNumber(typed.day, dayPattern);
  const month = readNumber(typed.month, monthPattern) ?? readMonthName(typed.month);
  const year = readNumber(typed.year, yearPattern);
  if (!day || !month || !year) return null;
  const date = `${year}-${pad(month)}-${pad(day)}`;
  return isCalendarDate(date) ? date : null;
}

/** Whether the text is exactly YYYY-MM-DD and names a real day. */
export function isCalendarDate(text: string): boolean {
  if (!/^[1-9]\d{3}-\d{2}-\d{2}$/.test(text)) return false;
  const [year = 0, month = 0, day = 0] = text.split("-").map(Number);
  return month >= 1 && month <= 12 && day >= 1 && day <= countDays(year, month);
}

/** The oldest person on record lived to 122. */
const maxAge = 122;
/** Clocks in Kiribati are 14 hours ahead of UTC. */
const maxOffsetMilliseconds = 14 * 60 * 60 * 1000;

/** Why nobody alive was born on this calendar date, if that is so. */
export function findBirthDateFault(date: string, now: Date): "future" | "tooOld" | undefined {
  const latest = new Date(now.getTime() + maxOffsetMilliseconds).toISOString().slice(0, 10);
  if (date > latest) return "future";
  return Number(date.slice(0, 4)) < now.getUTCFullYear() - maxAge ? "tooOld" : undefined;
}

function countDays(year: number, month: number): number {
  if (month !== 2) return [4, 6, 9, 11].includes(month) ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

function readNumber(text: string, pattern: RegExp): number | undefined {
  const digits = pattern.exec(simplifyCharacters(text).trim())?.[1];
  return digits === undefined ? undefined : Number(digits);
}

function pad(number: number): string {
  return String(number).padStart(2, "0");
}
