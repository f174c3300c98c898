import {
  findCommonPasswords,
  findKeyboardWalks,
  findRepeats,
  findSequences,
  findYears,
  type PieceFinder,
} from "./pieces";

// Most common passwords are too short to be chosen as they are, so people pad, double and join them. So a
// password is split into pieces, each with a cost to guess, and is refused if the cheapest split is under
// budget. Three common words cost exactly the full budget, so a passphrase of plain words passes.
const wordCost = 8;
const fullBudget = 3 * wordCost;
// A short random password often contains a word by chance, so short passwords get a smaller budget.
const budgetPerCharacter = 2;
const letterCost = 6;
const digitOrSymbolCost = 3;

type Piece = { find: PieceFinder; cost: number };

const patterns: Piece[] = [
  { find: findRepeats, cost: 3 },
  { find: findSequences, cost: 4 },
  { find: findYears, cost: 4 },
  { find: findKeyboardWalks, cost: 5 },
];
const patternsAndWords: Piece[] = [...patterns, { find: findCommonPasswords, cost: wordCost }];

/** Why the password would be among an attacker's early guesses, if it would. */
export function checkGuessable(
  password: string,
  minLength: number,
): "password.common" | "password.repetitive" | null {
  // Only this copy is folded; the password is stored as typed.
  const text = password.normalize("NFKC").toLowerCase();
  const budget = Math.min(fullBudget, budgetPerCharacter * text.length);
  const readings = [...new Set([text, text.replace(/[\s._-]/g, "")])];
  if (readings.some((reading) => isCheap(reading, patterns, budget))) return "password.repetitive";
  if (readings.some((reading) => isCheap(reading, patternsAndWords, budget))) return "password.common";
  return readings.some((reading) => repeatsShortText(reading, minLength)) ? "password.repetitive" : null;
}

function isCheap(text: string, pieces: Piece[], budget: number): boolean {
  // The lowest cost found for each prefix. A prefix that has reached the budget is not extended.
  const costs = new Uint8Array(text.length + 1).fill(budget, 1);
  const costAt = (end: number): number => costs[end] ?? budget;
  const offer = (start: number, length: number, cost: number): void => {
    costs[start + length] = Math.min(costAt(start + length), costAt(start) + cost);
  };
  for (let start = 0; start < text.length && costAt(text.length) >= budget; start++) {
    if (costAt(start) >= budget) continue;
    offer(start, 1, /\p{L}/u.test(text.charAt(start)) ? letterCost : digitOrSymbolCost);
    for (const { find, cost } of pieces) {
      if (costAt(start) + cost >= budget) continue;
      for (const length of find(text, start)) offer(start, length, cost);
    }
  }
  return costAt(text.length) < budget;
}

// Typing a password that is too short twice does not make it a long one.
function repeatsShortText(text: string, minLength: number): boolean {
  const characters = [...text];
  for (let period = 1; period < minLength && period * 2 <= characters.length; period++) {
    if (characters.every((character, at) => character === characters[at % period])) return true;
  }
  return false;
}
