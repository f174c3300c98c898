import type { HashFormat } from "../config/hash-format";

/** bcrypt reads no further than this. */
export const bcryptBytes = 72;

export type StoredFormat = HashFormat["format"];

const shapes: [StoredFormat, RegExp][] = [
  ["argon2id", /^\$argon2id\$v=19\$([mtp]=\d+,){2}[mtp]=\d+\$[A-Za-z0-9+/]{11,}\$[A-Za-z0-9+/]{16,}$/],
  ["bcrypt", /^\$2[aby]\$(0[4-9]|[12]\d|3[01])\$[./A-Za-z0-9]{53}$/],
  ["django-pbkdf2", /^pbkdf2_sha256\$[1-9]\d{0,7}\$[^$]+\$[A-Za-z0-9+/]{43}=$/],
];

export function formatOf(stored: string): StoredFormat | undefined {
  return shapes.find(([, shape]) => shape.test(stored))?.[0];
}
