import { adjacencyGraphs, dictionary } from "@zxcvbn-ts/language-common";
import { replaceFrom } from "@/lib/rules/identity/characters";

/** Gives the lengths of the pieces of one kind that begin at `start` of a lower-case text. */
export type PieceFinder = (text: string, start: number) => number[];

// Look-alikes get one spelling, in the list and in the password, so that p@ssw0rd is password.
// biome-ignore format: a table
const mergeLookAlikes = replaceFrom({
  "@": "a", 4: "a", 3: "e", 1: "i", "!": "i", l: "i", 0: "o", $: "s", 5: "s", 7: "t",
});

const commonPasswords = new Set(dictionary["passwords-common"].map(mergeLookAlikes));
const longestCommon = [...commonPasswords].reduce((longest, { length }) => Math.max(longest, length), 0);

const { qwerty, qwertz, azerty, jcuken } = adjacencyGraphs;
const keyboards = [qwerty, qwertz, azerty, jcuken].map(listNeighbouringKeys);

function listNeighbouringKeys(graph: Record<string, (string | null)[]>): Set<string> {
  return new Set(
    Object.entries(graph).flatMap(([key, neighbours]) => [...neighbours.join("")].map((next) => key + next)),
  );
}

export function findCommonPasswords(text: string, start: number): number[] {
  const rest = mergeLookAlikes(text.slice(start, start + longestCommon));
  const lengths: number[] = [];
  for (let length = 3; length <= rest.length; length++) {
    if (commonPasswords.has(rest.slice(0, length))) lengths.push(length);
  }
  return lengths;
}

export function findYears(text: string, start: number): number[] {
  return /^(19|20)\d\d$/.test(text.slice(start, start + 4)) ? [4] : [];
}

/** abcd, 9876, aabbcc, and two sequences in turn such as a1b2c3. */
export function findSequences(text: string, start: number): number[] {
  const step = (at: number, back: number): number => text.charCodeAt(at) - text.charCodeAt(at - back);
  return [1, -1].flatMap((direction) => [
    ...measureRun(text, start, 3, (at) => step(at, 1) === direction || step(at, 1) === 0),
    ...measureRun(text, start, 6, (at) => at === start + 1 || step(at, 2) === direction),
  ]);
}

/** qwerty, 1qaz, 1q2w3e: each key lies next to the one before. */
export function findKeyboardWalks(text: string, start: number): number[] {
  return keyboards.flatMap((pairs) =>
    measureRun(text, start, 4, (at) => pairs.has(text.slice(at - 1, at + 1))),
  );
}

/** Text that came earlier in the password. */
export function findRepeats(text: string, start: number): number[] {
  const distance = start - text.indexOf(text.slice(start, start + 3));
  return distance > 0 ? measureRun(text, start, 3, (at) => text[at] === text[at - distance]) : [];
}

// A run can take in the first letter of the next piece (the d of abcdragon), so the length before it counts
// too.
function measureRun(
  text: string,
  start: number,
  shortest: number,
  continues: (at: number) => boolean,
): number[] {
  let end = start + 1;
  while (end < text.length && continues(end)) end++;
  return [end - start, end - start - 1].filter((length) => length >= shortest);
}
