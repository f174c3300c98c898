import { ZxcvbnFactory, type ZxcvbnResult } from "@zxcvbn-ts/core";
import { adjacencyGraphs, dictionary } from "@zxcvbn-ts/language-common";
import { extraMatchers } from "./patterns";

// Guesses are counted in powers of ten.
const enoughGuesses = 10;
const strongGuesses = 12;
// zxcvbn gives a random character one power of ten, so less is asked of a short password.
const guessesPerCharacter = 0.75;
const guessesPerPiece = 0.4;

// zxcvbn runs on the event loop, and its own limits let one long password hold that up.
const longestEstimated = 40;
const limits = { maxLength: longestEstimated, l33tMaxSubstitutions: 3 };

const { qwerty, qwertz, azerty, jcuken, keypad } = adjacencyGraphs;
const graphs = { qwerty, qwertz, azerty, jcuken, keypad };
const patternsAlone = new ZxcvbnFactory({ ...limits, graphs, l33tTable: {} }, extraMatchers);
const patternsAndWords = new ZxcvbnFactory(
  { ...limits, graphs, dictionary: { passwords: dictionary["passwords-common"] } },
  extraMatchers,
);

type Estimate = { guesses: number; pieces: ZxcvbnResult["sequence"] };
type Rating = "password.common" | "password.repetitive" | "fair" | "strong";

/** How hard the password is to guess, or why it would be among an attacker's early guesses. */
export function rateGuessing(password: string, minLength: number): Rating {
  const needed = guessesNeededBy(password);
  const estimate = estimatePassword(password);
  if (estimate.guesses < needed && !hasThreeWords(estimate)) {
    return hasCommonWord(estimate) ? "password.common" : "password.repetitive";
  }
  if (readingsOf(password).some((text) => repeatsShortText(text, minLength))) return "password.repetitive";
  return estimate.guesses < strongGuesses ? "fair" : "strong";
}

/** Whether a part of the password would be too easy to guess, if the attacker knew the other parts. */
export function isWeakPart(part: string, password: string): boolean {
  return estimatePassword(part).guesses < guessesNeededBy(password);
}

function guessesNeededBy(password: string): number {
  // The estimate leaves separators out, so a random password that happens to hold a few needs some slack.
  const separators = password.match(/[\s._-]/g)?.length ?? 0;
  return Math.min(enoughGuesses, guessesPerCharacter * ([...password].length - separators / 2));
}

function estimatePassword(password: string): Estimate {
  return readingsOf(password)
    .map((text) => estimateText(shorten(text)))
    .reduce((lowest, next) => (next.guesses < lowest.guesses ? next : lowest));
}

/**
 * zxcvbn asks 10,000 times the guesses for each further piece, and so passes any four, as in
 * "dragon!!!2024qwerty". To avoid that charge it also reads cheap pieces as random text. So the pieces are
 * added up as well, with a second look at the random ones.
 */
function estimateText(text: string): Estimate {
  const { guessesLog10, sequence: pieces } = patternsAndWords.check(text);
  if (pieces.length < 3 || guessesLog10 > 2 * enoughGuesses) return { guesses: guessesLog10, pieces };
  const sum = pieces
    .flatMap((piece) =>
      piece.pattern === "bruteforce" ? patternsAndWords.check(piece.token).sequence : piece,
    )
    .reduce((total, piece) => total + piece.guessesLog10 + guessesPerPiece, 0);
  return { guesses: Math.min(guessesLog10, sum), pieces };
}

/** Case and separators are an attacker's first variations. A dot or a dash may also be part of a keyboard walk. */
function readingsOf(password: string): string[] {
  const text = password.normalize("NFKC").toLowerCase().replace(/\s/g, "");
  return [...new Set([text, text.replace(/[._-]/g, "")])];
}

/** Only the start of a long text is estimated, so padding must not crowd the rest out. */
function shorten(text: string): string {
  return text.length > longestEstimated ? text.replace(/(.{1,20}?)\1{2,}/gu, "$1$1") : text;
}

/** The page advises three unrelated words, so they pass even when each is a common password. */
function hasThreeWords({ pieces }: Estimate): boolean {
  return new Set(pieces.map(({ token }) => token).filter(isWord)).size >= 3;
}

function hasCommonWord({ pieces }: Estimate): boolean {
  return pieces
    .flatMap((piece) =>
      piece.pattern === "repeat" ? patternsAndWords.check(piece.baseToken).sequence : piece,
    )
    .flatMap((piece) => (piece.pattern === "dictionary" && piece.matchedWord.match(/\p{L}{4,}/gu)) || [])
    .some(isWord);
}

/** The list of common passwords also holds "qwerty" and "abcdef". */
function isWord(text: string): boolean {
  if (!/^\p{L}{3,}$/u.test(text)) return false;
  return patternsAlone.check(text).sequence.some(({ pattern }) => pattern === "bruteforce");
}

// Typing a password that is too short twice does not make it a long one.
function repeatsShortText(text: string, minLength: number): boolean {
  const characters = [...text];
  for (let period = 1; period < minLength && period * 2 <= characters.length; period++) {
    if (characters.every((character, at) => character === characters[at % period])) return true;
  }
  return false;
}
