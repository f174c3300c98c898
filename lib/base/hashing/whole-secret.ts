import { bcryptBytes, formatOf } from "./recognise";

/** Whether a match proves all of the secret. If not, hashing it anew could store a typo in its tail. */
export function provesWholeSecret(hash: string, secret: string): boolean {
  return formatOf(hash) !== "bcrypt" || Buffer.byteLength(secret) < bcryptBytes;
}
