import { foldCase, replaceFrom, simplifyCharacters } from "./characters";

// The output of both functions is stored, in look-up keys and hashes. Changing it locks customers out.

/** Forgives case and outer spaces in a username or an email address. */
export function normaliseUsername(text: string): string {
  return text.trim().toLowerCase().replaceAll("ς", "σ").normalize("NFC");
}

// Only in these scripts do people leave marks off. Elsewhere a mark makes another letter.
const optionalMarks = /(?<=[\p{sc=Latin}\p{sc=Greek}\p{sc=Arabic}\p{sc=Hebrew}\u0640])\p{M}+/gu;
// Accents that did not combine with a letter, such as Russian stress marks, and the frames of keycap emoji.
const looseMarks = /[\u0300-\u036f]|\p{Me}/gu;
// Unicode classes the ʻokina, similar apostrophes and the Arabic tatweel as letters, so they are listed too.
const punctuation = /[\p{P}\p{S}\p{Z}\p{Cc}\u02b9-\u02bf\u0640]/gu;
const letterOrDigit = /[\p{L}\p{N}\p{Co}]/u;

// biome-ignore format: a row a script
const replaceVariantLetters = replaceFrom({
  æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ð: "d", þ: "th", ħ: "h", ŧ: "t", ŋ: "n", ə: "e",
  ё: "е",
  "\u0671": "\u0627", // alef wasla as alef
  "\u0629": "\u0647", // teh marbuta as heh
  "\u0649": "\u064a", // alef maksura as yeh
  "\u06cc": "\u064a", // Persian yeh
  "\u06a9": "\u0643", // Persian kaf
});

/** Drops case, accents, spacing and punctuation from a name or an answer. Only blank text becomes empty. */
export function foldText(text: string): string {
  const plain = foldCase(simplifyCharacters(text));
  const unaccented = plain
    .replace(punctuation, "")
    .normalize("NFD")
    .replace(optionalMarks, "")
    .normalize("NFC");
  const folded = toHiragana(replaceVariantLetters(unaccented.replace(looseMarks, ""))).normalize("NFC");
  if (letterOrDigit.test(folded)) return folded;
  // An answer such as ":-)" or "🐈" has only symbols, so they are kept.
  return plain.replace(/[\p{Z}\p{Cc}]/gu, "").normalize("NFC");
}

// Japanese records hold readings in katakana, while keyboards start in hiragana.
function toHiragana(text: string): string {
  return text.replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60));
}
