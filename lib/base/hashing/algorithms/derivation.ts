import { pbkdf2, scrypt } from "node:crypto";
import { promisify } from "node:util";
import type { Pbkdf2, Scrypt } from "./stored-hash";

/** bcrypt reads no further than this. */
export const bcryptBytes = 72;

export function derivePbkdf2(
  { digest, iterations, salt }: Pbkdf2,
  secret: string,
  bytes: number,
): Promise<Buffer> {
  return promisify(pbkdf2)(secret, salt, iterations, bytes, digest);
}

export function deriveScrypt({ N, r, p, salt }: Scrypt, secret: string, bytes: number): Promise<Buffer> {
  const maxmem = 128 * r * (N + p + 2);
  return new Promise((resolve, reject) =>
    scrypt(secret, salt, bytes, { N, r, p, maxmem }, (fault, key) => (fault ? reject(fault) : resolve(key))),
  );
}
