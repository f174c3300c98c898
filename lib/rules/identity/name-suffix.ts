import { foldText } from "./text";

/** Model-written. Each row holds the folded spellings of one generation. The last three are Brazilian. */
const generations = [
  ["jr", "jnr", "junior"],
  ["sr", "snr", "senior"],
  ["ii", "2nd"],
  ["iii", "3rd"],
  ["iv", "4th"],
  ["v", "5th"],
  ["filho"],
  ["neto"],
  ["sobrinho"],
];

/** The name without a last word such as Jr., and that word's generation. A name that is only that word keeps it. */
export function splitSuffix(name: string): { base: string; suffix?: string } {
  const plain = name.normalize("NFKC").replace(/[^\p{L}\p{M}\p{N}]+$/u, "");
  // A full stop may stand inside the suffix (J.R.) or before it (Whitlock.Jr).
  for (const breaks of [/[\s,(]/g, /[\s,(.]/g]) {
    const at = [...plain.matchAll(breaks)].at(-1)?.index ?? 0;
    const [base, word] = [plain.slice(0, at), foldText(plain.slice(at))];
    const suffix = generations.find((spellings) => spellings.includes(word))?.[0];
    if (suffix && /\p{L}/u.test(foldText(base))) return { base, suffix };
  }
  return { base: name };
}

// Spacing does not count in a name, so "Rossi II" is also "Ross III": numerals go letter by letter. After a d,
// the j may be gone already, as part of the spelling dj for đ.
const endings = generations
  .flat()
  .map((word) => word.replace(/^[iv]+$/, "[iv]").replace(/^j/, "(?:j|(?<=d))"));
const trailingSuffixes = new RegExp(`(?:${[...new Set(endings)].join("|")})+$`);

/** Cuts from a folded name all that could be a suffix. It cuts too much for a check of identity. */
export function dropSuffixes(folded: string): string {
  return folded.replace(trailingSuffixes, "");
}
