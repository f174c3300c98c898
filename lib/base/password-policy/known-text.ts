import { isWeakPart } from "./guessable";
import { type Reading, type Spelling, spell } from "./spelling";

/** Gives the indexes of the characters of a password that belong to text an attacker knows. */
export type Finder = (password: Spelling) => number[];

/** Whether known text is half of the password or more, or what it leaves is easy to guess. */
export function isBuiltOn(password: Spelling, find: Finder): boolean {
  const known = new Set(find(password));
  if (known.size === 0) return false;
  const rest = password.characters.filter((_, index) => !known.has(index)).join("");
  const restLength = [...rest.replace(/\s/g, "")].length;
  return known.size >= restLength || isWeakPart(rest, password.characters.join(""));
}

/** Finds names. A short one inside a longer word of a spaced phrase, as King in "walking", is chance. */
export function findNames(names: string[]): Finder {
  const terms = [...new Set(names.map((name) => spell(name).withLookAlikes.text))].filter(Boolean);
  return ({ characters, withLookAlikes, lettersOnly }) => {
    const isSpaced = (characters.join("").match(/[\p{L}\p{N}@$]+/gu) ?? []).length >= 3;
    const isWholeWord = (sources: number[]): boolean =>
      isWordEdge(characters, sources[0] ?? 0) && isWordEdge(characters, (sources.at(-1) ?? 0) + 1);
    return terms.flatMap((term) => {
      const countsAnywhere = weigh(term) >= (isSpaced ? 8 : 4) || unspacedScript.test(term);
      return [withLookAlikes, lettersOnly]
        .flatMap((reading) => findAll(reading, term))
        .filter((sources) => countsAnywhere || isWholeWord(sources))
        .flat();
    });
  };
}

/** Finds any stretch of the passages that is long enough not to be chance. */
export function findQuotes(passages: string[]): Finder {
  const known = new Set(
    passages.flatMap((passage) => listStretches(spell(passage).lettersOnly).map(({ text }) => text)),
  );
  return ({ withLookAlikes, lettersOnly }) =>
    [withLookAlikes, lettersOnly]
      .flatMap(listStretches)
      .flatMap(({ text, sources }) => (known.has(text) ? sources : []));
}

const unspacedScript = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u;
const shortestQuote = 12;

/** The length in Latin letters, roughly: a Chinese or Japanese character says as much as two. */
function weigh(text: string): number {
  return [...text].reduce((sum, character) => sum + (unspacedScript.test(character) ? 2 : 1), 0);
}

function listStretches({ text, sources }: Reading): Reading[] {
  const weights = text.split("").map(weigh);
  return weights.flatMap((_, start) => {
    let weight = 0;
    let end = start;
    while (weight < shortestQuote && end < text.length) weight += weights[end++] ?? 0;
    return weight < shortestQuote ? [] : { text: text.slice(start, end), sources: sources.slice(start, end) };
  });
}

function findAll({ text, sources }: Reading, term: string): number[][] {
  const found: number[][] = [];
  for (let at = text.indexOf(term); at >= 0; at = text.indexOf(term, at + term.length)) {
    found.push(sources.slice(at, at + term.length));
  }
  return found;
}

function isWordEdge(characters: string[], at: number): boolean {
  const pair = (characters[at - 1] ?? " ") + (characters[at] ?? " ");
  return !/\p{L}{2}/u.test(pair) || /\p{Ll}\p{Lu}/u.test(pair);
}
