// Only the hasher may import this file. If a page did, Next would link to the native packages, and npm packs no links.
import { timingSafeEqual } from "node:crypto";
import * as argon2 from "@node-rs/argon2";
import * as bcrypt from "@node-rs/bcrypt";
import { bcryptBytes, derivePbkdf2, deriveScrypt } from "./derivation";
import { derivePhpass } from "./phpass";
import type { Derivation } from "./stored-hash";

export async function matches(derivation: Derivation, secret: string): Promise<boolean> {
  switch (derivation.kind) {
    case "argon2":
      return argon2.verify(derivation.encoded, secret).catch(falseIfDamaged);
    case "bcrypt":
      return bcrypt.verify(secret, derivation.encoded);
    case "pbkdf2":
      return timingSafeEqual(await derivePbkdf2(derivation, secret, derivation.key.length), derivation.key);
    case "scrypt":
      return timingSafeEqual(await deriveScrypt(derivation, secret, derivation.key.length), derivation.key);
    case "phpass":
      return timingSafeEqual(await derivePhpass(derivation, secret), derivation.key);
  }
}

/** A pepper follows the secret. bcrypt reads as much of it as fits, here as in the login. */
export async function hashWithBcrypt(
  prefix: string,
  cost: number,
  secret: string,
  pepper = "",
): Promise<string> {
  if (Buffer.byteLength(secret) > bcryptBytes) throw new RangeError("bcrypt would cut this secret short");
  if (secret.includes("\0")) throw new RangeError("other bcrypts would stop reading at the NUL");
  // The three prefixes name one algorithm.
  return prefix + (await bcrypt.hash(secret + pepper, cost)).slice(4);
}

function falseIfDamaged(fault: NodeJS.ErrnoException): false {
  if (fault.code === "InvalidArg") return false;
  throw fault;
}
