import type { Derivation } from "./stored-hash";

/** Anyone can make the server check a stored hash by guessing, so its cost is capped. */
const maxCost = {
  bcrypt: 14,
  pbkdf2: 3_000_000,
  argon2: { m: 262_144, t: 10, p: 16 },
  /** N × r × p. It also keeps the memory within 256 MiB. */
  scrypt: 2 ** 21,
  phpass: 2 ** 16,
};

/** The cap that this hash is over, in words, or undefined if it is within it. */
export function findExceededCap(derivation: Derivation): string | undefined {
  switch (derivation.kind) {
    case "bcrypt":
      return Number(derivation.encoded.slice(4, 6)) > maxCost.bcrypt
        ? `a bcrypt cost of ${maxCost.bcrypt}`
        : undefined;
    case "pbkdf2":
      return derivation.iterations > maxCost.pbkdf2 ? `${maxCost.pbkdf2} iterations` : undefined;
    case "scrypt":
      return derivation.N * derivation.r * derivation.p > maxCost.scrypt
        ? `N × r × p = ${maxCost.scrypt}`
        : undefined;
    case "phpass":
      return derivation.rounds > maxCost.phpass ? `${maxCost.phpass} rounds` : undefined;
    case "argon2": {
      const [{ m, t, p }, max] = [argon2CostOf(derivation.encoded), maxCost.argon2];
      return m > max.m || t > max.t || p > max.p ? `m=${max.m},t=${max.t},p=${max.p}` : undefined;
    }
  }
}

export function argon2CostOf(encoded: string): { m: number; t: number; p: number } {
  const read = (name: string): number => Number(encoded.split("$")[3]?.split(`${name}=`)[1]?.split(",")[0]);
  return { m: read("m"), t: read("t"), p: read("p") };
}
