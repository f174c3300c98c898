import {
  findCommonPasswords,
  findEchoes,
  findKeyboardWalks,
  findSequences,
  findYears,
  type PieceFinder,
} from "./pieces";

// Few entries of the list are long enough to be chosen whole: people pad, double and join them.
// So a password is built from priced pieces, and refused when that can be done under budget.
// Three words cost exactly the full budget, which lets a passphrase through however plain its words.
const wordPrice = 8;
const fullBudget = 3 * wordPrice;
// A short random password holds a word by chance too often to be held to the full budget.
const budgetPerCharacter = 2;
const letterPrice = 6;
const digitOrSymbolPrice = 3;

type Piece = { find: PieceFinder; price: number };

const patterns: Piece[] = [
  { find: findEchoes, price: 3 },
  { find: findSequences, price: 4 },
  { find: findYears, price: 4 },
  { find: findKeyboardWalks, price: 5 },
];
const patternsAndWords: Piece[] = [...patterns, { find: findCommonPasswords, price: wordPrice }];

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
  // The lowest price found for each prefix. One at the budget is a dead end, as most soon are.
  const prices = new Uint8Array(text.length + 1).fill(budget, 1);
  const priceAt = (end: number): number => prices[end] ?? budget;
  const offer = (start: number, length: number, price: number): void => {
    prices[start + length] = Math.min(priceAt(start + length), priceAt(start) + price);
  };
  for (let start = 0; start < text.length && priceAt(text.length) >= budget; start++) {
    if (priceAt(start) >= budget) continue;
    offer(start, 1, /\p{L}/u.test(text.charAt(start)) ? letterPrice : digitOrSymbolPrice);
    for (const { find, price } of pieces) {
      if (priceAt(start) + price >= budget) continue;
      for (const length of find(text, start)) offer(start, length, price);
    }
  }
  return priceAt(text.length) < budget;
}

// Typing a password that is too short twice does not make it a long one.
function repeatsShortText(text: string, minLength: number): boolean {
  const characters = [...text];
  for (let period = 1; period < minLength && period * 2 <= characters.length; period++) {
    if (characters.every((character, at) => character === characters[at % period])) return true;
  }
  return false;
}
