import { isUtf8 } from "node:buffer";
import { isOddText } from "./odd-text";

/** What Excel's plain "CSV" is in the Americas and Western Europe. It gives each byte a character of its own. */
export const western = "windows-1252";

const windowsPages = [1250, 1254, 1257, 1251, 1253, 1255, 1256, 874].map((number) => `windows-${number}`);
const codePages = [western, ...windowsPages, "shift_jis", "gbk", "big5", "euc-kr", "macintosh", "iso-8859-2"];
const decoders = new Map(codePages.map((name) => [name, new TextDecoder(name)]));

const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
const bytesByCharacter = new Map(
  [...new TextDecoder(western).decode(everyByte)].map((one, byte) => [one, byte]),
);

/** The share of odd values that a file may have under its own code page. */
const tolerance = 0.05;

/** Takes text that was read as `western`, as do the functions below. */
export function readAs(codePage: string, text: string): string {
  return decoders.get(codePage)?.decode(toBytes(text)) ?? text;
}

/** The code pages that fit these values best, without those that read every value as an earlier one does. */
export function findLikelyCodePages(values: string[]): { likely: string[]; isSure: boolean } {
  // One damaged value does not make a UTF-8 file something else. The value is reported with its row.
  if (2 * values.filter((value) => isUtf8(toBytes(value))).length >= values.length)
    return { likely: ["utf-8"], isSure: true };

  const readings = codePages.map((name) => {
    const texts = values.map((value) => readAs(name, value));
    return { name, text: texts.join("\n"), odd: texts.filter((text) => isOddText(text, name)).length };
  });
  const fewest = Math.min(...readings.map(({ odd }) => odd));
  const likely = readings
    .filter(({ odd }) => odd <= 2 * fewest)
    .filter(({ text }, at, all) => all.findIndex((other) => other.text === text) === at)
    .toSorted((one, other) => one.odd - other.odd)
    .map(({ name }) => name);
  // The rules know Western names best, so no other code page is chosen unasked.
  return {
    likely,
    isSure: likely.length === 1 && likely[0] === western && fewest <= values.length * tolerance,
  };
}

function toBytes(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => bytesByCharacter.get(character) ?? 0);
}
