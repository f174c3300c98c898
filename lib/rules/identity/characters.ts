const decimalDigit = /\p{Nd}/u;

/**
 * Removes differences that come from a keyboard or a paste: width forms, invisible characters, local digits.
 */
export function simplifyCharacters(text: string): string {
  return toAsciiDigits(text.replace(/\p{Default_Ignorable_Code_Point}/gu, "").normalize("NFKC"));
}

export function toAsciiDigits(text: string): string {
  return text.replace(/(?![0-9])\p{Nd}/gu, toAsciiDigit);
}

// Unicode lays out every script's digits from 0 to 9 in a row; some of those rows adjoin.
function toAsciiDigit(digit: string): string {
  const codePoint = digit.codePointAt(0) ?? 0;
  let zero = codePoint;
  while (decimalDigit.test(String.fromCodePoint(zero - 1))) zero--;
  return String((codePoint - zero) % 10);
}

/** Going through upper case also merges ß with ss and ı with i, which lower-casing alone does not. */
export function foldCase(text: string): string {
  return text.toLowerCase().toUpperCase().toLowerCase().replaceAll("ς", "σ");
}

/** Builds a function that replaces each character that is a key of the table. */
export function replaceFrom(table: Record<string, string>): (text: string) => string {
  const keys = new RegExp(`[${Object.keys(table).join("")}]`, "gu");
  return (text) => text.replace(keys, (key) => table[key] ?? key);
}
