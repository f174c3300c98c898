import { replaceFrom } from "@/lib/rules/identity/characters";
import { foldText } from "@/lib/rules/identity/text";

/** A text in one plain spelling. `sources` gives, for each position, the index of the character it came from. */
export type Reading = { text: string; sources: number[] };

export type Spelling = {
  characters: string[];
  /** Reads "P@ssw0rd" as "password". */
  withLookAlikes: Reading;
  /** Reads "pass1word" as "password". */
  lettersOnly: Reading;
};

// biome-ignore format: a table
const mergeLookAlikes = replaceFrom({
  "@": "a", 4: "a", 3: "e", 1: "i", "!": "i", l: "i", 0: "o", $: "s", 5: "s", 7: "t",
});

// Words end at punctuation, where letters meet digits, and inside camelCase.
const wordPattern = /\p{N}+|\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}\p{M}]+|(?:\p{Lu}\p{M}*(?!\p{Ll}))+/gu;

export function splitWords(text: string): string[] {
  return text.normalize("NFKC").match(wordPattern) ?? [];
}

/** Drops case, accents, spacing and punctuation, so that a known text is found however it is disguised. */
export function spell(text: string): Spelling {
  const characters = [...text.normalize("NFKC")];
  const folded = new Map([...new Set(characters)].map((character) => [character, foldText(character)]));
  const read = (kept: RegExp): Reading => {
    const parts = characters.map((character) => (kept.test(character) ? (folded.get(character) ?? "") : ""));
    const sources = parts.flatMap((part, index) => Array<number>(part.length).fill(index));
    return { text: mergeLookAlikes(parts.join("")), sources };
  };
  return { characters, withLookAlikes: read(/[\p{L}\p{N}@!$]/u), lettersOnly: read(/\p{L}/u) };
}
