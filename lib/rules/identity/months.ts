import { foldText } from "./text";

// The Levant, Algeria and Morocco each have their own Arabic month names; Austria has Jänner.
const locales = [
  "en",
  "es",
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
];
const spellingsIntlLacks = { fév: 2, febr: 2, mrz: 3, maerz: 3, agto: 8, setiembre: 9 };

const monthsByName = new Map(
  [...locales.flatMap(listMonths), ...Object.entries(spellingsIntlLacks)].map(([name, month]) => [
    foldText(name),
    month,
  ]),
);

function listMonths(locale: string): [name: string, month: number][] {
  return (["long", "short"] as const).flatMap((month) => {
    const { format } = new Intl.DateTimeFormat(locale, { month, calendar: "gregory", timeZone: "UTC" });
    return Array.from({ length: 12 }, (_, index): [string, number] => [
      format(Date.UTC(2001, index)),
      index + 1,
    ]);
  });
}

/** The month, from 1 to 12, that a name or its usual abbreviation stands for. */
export function readMonthName(text: string): number | undefined {
  return monthsByName.get(foldText(text));
}
