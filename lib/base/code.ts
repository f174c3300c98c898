import { randomInt } from "node:crypto";
import { normaliseNumber } from "@/lib/rules/identity/numbers";

// Crockford's base32 leaves out I, L, O and U, which are easily misread.
const alphabet = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

/** A random code in canonical form: upper case, no separators, five bits a character. */
export function generateCode(length: number): string {
  if (!Number.isInteger(length) || length < 1) {
    throw new RangeError(`A code's length must be a positive whole number, not ${length}`);
  }
  return Array.from({ length }, () => alphabet.charAt(randomInt(alphabet.length))).join("");
}

export function formatCode(code: string): string {
  return code.replace(/.{4}(?=.)/g, "$&-");
}

/** The canonical form of a typed code. A letter outside the alphabet stays, so the code is wrong. */
export function normaliseCode(typed: string): string {
  return normaliseNumber(typed).toUpperCase().replaceAll("O", "0").replace(/[IL]/g, "1");
}
