import { hash, verify } from "@node-rs/argon2";
import { createToken } from "@/lib/keys/token";

/** OWASP's minimum for Argon2id, the library's default variant. Deliberately not a setting. */
const argon2Cost = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

export type Hasher = {
  hash(secret: string): Promise<string>;
  /** With nothing stored it does the same work and answers false, so that time tells nothing. */
  verify(stored: string | undefined, secret: string): Promise<boolean>;
};

export async function createHasher(): Promise<Hasher> {
  const unmatchable = await hash(createToken(), argon2Cost);
  return {
    hash: (secret) => hash(secret, argon2Cost),
    verify: (stored, secret) => verify(stored ?? unmatchable, secret),
  };
}
