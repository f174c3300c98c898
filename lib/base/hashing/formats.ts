import * as argon2 from "@node-rs/argon2";
import type { HashFormat } from "../config/hash-format";
import { findExceededCap } from "./algorithms/cost";
import { hashWithBcrypt, matches } from "./algorithms/native";
import { recognise, type StoredFormat, type StoredHash } from "./recognise";
import { hashAsAspnet } from "./systems/aspnet-identity";
import { hashAsBetterAuth } from "./systems/better-auth";
import { hashAsDjango } from "./systems/django";
import { hashAsWerkzeug } from "./systems/werkzeug";
import { addSlashes, prehash, trimAsPhp } from "./systems/wordpress";

/** OWASP's minimum for Argon2id, the library's default variant. Deliberately not a setting. */
const argon2Cost = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

/** A user store may hold these at any cost, and `directory.hash` can write them above an import's cap. */
const uncapped: StoredFormat[] = ["argon2id", "bcrypt", "django-pbkdf2"];

export function hashAs(format: HashFormat, secret: string): Promise<string> {
  switch (format.format) {
    case "argon2id":
      return argon2.hash(secret, argon2Cost);
    case "bcrypt":
      return hashWithBcrypt(format.prefix, format.cost, secret);
    case "django-pbkdf2":
      return hashAsDjango(secret, format.iterations);
    case "wordpress":
      return hashAsWordpress(secret, format);
    case "devise":
      return hashWithBcrypt("$2a$", format.cost, secret, format.pepper);
    case "better-auth":
      return hashAsBetterAuth(secret);
    case "aspnet-identity":
      return hashAsAspnet(secret, format.iterations);
    case "spring-security":
      return hashWithBcrypt("{bcrypt}$2a$", format.cost, secret);
    case "werkzeug":
      return hashAsWerkzeug(secret, format.iterations);
  }
}

/** Plain bcrypt is the one strong hash that WordPress verifies both before 6.8 and since. */
async function hashAsWordpress(
  secret: string,
  settings: { cost: number; prehash: boolean },
): Promise<string> {
  const trimmed = trimAsPhp(secret);
  return settings.prehash
    ? hashWithBcrypt("$wp$2y$", settings.cost, prehash(trimmed))
    : hashWithBcrypt("$2y$", settings.cost, addSlashes(trimmed));
}

/**
 * A value in no known format, such as Django's mark of an unusable password, matches nothing. `login` is the
 * format of the store that the hash came from.
 */
export async function verifyHash(stored: string, secret: string, login?: HashFormat): Promise<boolean> {
  const hash = recognise(stored);
  if (!hash || (!uncapped.includes(hash.format) && findExceededCap(hash.derivation))) return false;
  return matches(hash.derivation, inputFor(hash, secret, login));
}

function inputFor({ format, fold, encode }: StoredHash, secret: string, login?: HashFormat): string {
  // A plain bcrypt hash does not show what its login did to the password first.
  if (format === "bcrypt" && login?.format === "wordpress") return addSlashes(trimAsPhp(secret));
  if (format === "bcrypt" && login?.format === "devise") return secret + (login.pepper ?? "");
  const folded = fold?.(secret) ?? secret;
  return encode?.(folded) ?? folded;
}
