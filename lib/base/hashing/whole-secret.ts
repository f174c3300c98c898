import { bcryptBytes, formatOf } from "./recognise";

/** bcrypt ignores all past 72 bytes. A longer secret can match with a typo there, and must not be rehashed. */
export function provesWholeSecret(hash: string, secret: string): boolean {
  return formatOf(hash) !== "bcrypt" || Buffer.byteLength(secret) < bcryptBytes;
}
