import { bcryptBytes } from "./algorithms/derivation";
import { recognise } from "./recognise";

/**
 * bcrypt ignores all past 72 bytes, and some logins ignore outer spaces. Such a secret can match with a typo
 * there, and must not be rehashed.
 */
export function provesWholeSecret(stored: string, secret: string): boolean {
  const { derivation, fold, encode } = recognise(stored) ?? {};
  if (fold && fold(secret) !== secret) return false;
  return derivation?.kind !== "bcrypt" || Buffer.byteLength(encode?.(secret) ?? secret) < bcryptBytes;
}
