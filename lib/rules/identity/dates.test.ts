import * as fc from "fast-check";
import { expect, test } from "vitest";
import { isCalendarDate, readDate } from "./dates";

test.each([
  ["27", "3", "1984"],
  [" 27 ", "03", "1984 "],
  ["27th", "MARCH", "1984"],
  ["27.", "Mrz.", "1984"],
  ["27º", "marco", "1984"],
  ["27", "Maerz", "1984"],
  ["２７日", "３月", "１９８４年"],
  ["27号", "三月", "1984"],
  ["\u200f٢٧", "آذار", "١٩٨٤"],
])("%s / %s / %s is 27 March 1984", (day, month, year) => {
  expect(readDate({ day, month, year })).toBe("1984-03-27");
});

test.each([
  ["29", "2", "1900"],
  ["31", "4", "1984"],
  ["0", "3", "1984"],
  ["27", "13", "1984"],
  ["27", "3", "84"],
  ["27", "3", "0084"],
  ["27", "3", "19840"],
  ["", "3", "1984"],
  ["27", "", "1984"],
  ["1.5", "3", "1984"],
  ["-5", "3", "1984"],
  ["1e1", "3", "1984"],
  ["27", "1.2", "1984"],
  ["27", "jui", "1984"],
  ["27", "constructor", "1984"],
])("%j / %j / %j is no date", (day, month, year) => expect(readDate({ day, month, year })).toBeNull());

test.each([
  "en",
  "en-GB",
  "es",
  "es-MX",
  "fr",
  "de",
  "de-AT",
  "pt",
  "ja",
  "zh",
  "zh-Hant",
  "ar",
  "ar-SY",
  "ar-DZ",
  "ar-MA",
])("every month is read by its name and abbreviation in %s", (locale) => {
  for (const style of ["long", "short"] as const) {
    for (let index = 0; index < 12; index++) {
      const date = new Date(Date.UTC(1984, index, 15));
      const month = date.toLocaleString(locale, { month: style, timeZone: "UTC" });
      expect(readDate({ day: "15", month, year: "1984" }), month).toBe(date.toISOString().slice(0, 10));
    }
  }
});

test("a date is read exactly when the calendar has it", async () => {
  const between = (min: number, max: number) => fc.integer({ min, max });
  await fc.assert(
    fc.property(between(0, 32), between(0, 13), between(1890, 2110), (day, month, year) => {
      const date = new Date(Date.UTC(year, month - 1, day));
      const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
      const read = readDate({ day: `${day}`, month: `${month}`, year: `${year}` });
      expect(read).toBe(exists ? date.toISOString().slice(0, 10) : null);
    }),
    {
      seed: 1,
      numRuns: 2000,
      examples: [
        [29, 2, 2000],
        [29, 2, 1984],
        [29, 2, 1983],
      ],
    },
  );
});

test.each(["1984-3-27", "1984-03-27\n", "1984-03-27T00:00", "1984-00-10", "1984-03-00", ""])(
  "%j is not a calendar date",
  (text) => expect(isCalendarDate(text)).toBe(false),
);
