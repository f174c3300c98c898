import { foldCase, simplifyCharacters } from "./characters";

// Modifier letters count as separators because a Japanese keyboard's dash key types ー.
const separators = /[^\p{Lu}\p{Ll}\p{Lo}\p{M}\p{N}]+/gu;

/** A number is text: leading zeros count, separators and case do not. */
export function normaliseNumber(text: string): string {
  return foldCase(simplifyCharacters(text)).replace(separators, "");
}

/** Keeps a break between digits, whichever sign marks it: flat 1 at number 23 is not number 123. */
export function normaliseStreetNumber(text: string): string {
  // Without the space, 12½ would turn into 121/2.
  const spaced = text.replace(/[¼-¾⅐-⅞]/g, " $&");
  return foldCase(simplifyCharacters(spaced))
    .replace(separators, "/")
    .replace(/(?<!\d)\/|\/(?!\d)/g, "");
}

/** Cuts a ZIP+4 down to its ZIP when the other code is a plain ZIP. Both are already normalised. */
export function shortenZip(code: string, other: string): string {
  return /^\d{9}$/.test(code) && /^\d{5}$/.test(other) ? code.slice(0, 5) : code;
}
