export type Pbkdf2 = { digest: string; iterations: number; salt: string | Buffer };
export type Scrypt = { N: number; r: number; p: number; salt: string | Buffer };

/** The algorithm inside a stored hash, with its cost, its salt and the result to compare. */
export type Derivation =
  | { kind: "argon2"; encoded: string }
  | { kind: "bcrypt"; encoded: string }
  | ({ kind: "pbkdf2"; key: Buffer } & Pbkdf2)
  | ({ kind: "scrypt"; key: Buffer } & Scrypt)
  | { kind: "phpass"; rounds: number; salt: string; key: Buffer };

/** One way in which a login system stores a password. */
export type Layout = {
  /** Undefined for a value that is not a whole hash in this layout. */
  read(stored: string): Derivation | undefined;
  /** What the login forgives, such as outer spaces. It is applied first. */
  fold?(secret: string): string;
  /** What the login then gives to the algorithm. */
  encode?(secret: string): string;
};

export function readArgon2(encoded: string | undefined): Derivation | undefined {
  const shape = /^\$argon2id?\$v=19\$([mtp]=\d+,){2}[mtp]=\d+\$[A-Za-z0-9+/]{11,}\$[A-Za-z0-9+/]{16,}$/;
  return encoded && shape.test(encoded) ? { kind: "argon2", encoded } : undefined;
}

export function readBcrypt(encoded: string | undefined): Derivation | undefined {
  const shape = /^\$2[aby]\$(0[4-9]|[12]\d|3[01])\$[./A-Za-z0-9]{53}$/;
  return encoded && shape.test(encoded) ? { kind: "bcrypt", encoded } : undefined;
}

/** Node throws on parameters that RFC 7914 forbids, so a hash with such counts as damaged. */
export function readScrypt(settings: Scrypt, key: Buffer): Derivation | undefined {
  const { N, r, p } = settings;
  const isValid = N > 1 && Number.isInteger(Math.log2(N)) && N < 2 ** (16 * r) && p >= 1;
  return isValid ? { kind: "scrypt", ...settings, key } : undefined;
}

/** What follows the prefix, or undefined if the value does not start with it. */
export function after(prefix: RegExp, stored: string): string | undefined {
  return prefix.test(stored) ? stored.replace(prefix, "") : undefined;
}
