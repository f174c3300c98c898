import { availableParallelism } from "node:os";
import { hash, verify } from "@node-rs/argon2";
import pLimit from "p-limit";
import { createToken } from "@/lib/keys/token";

/** OWASP's minimum for Argon2id, the library's default variant. Deliberately not a setting. */
const argon2Cost = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

/** Hashes run on Node's pool of four threads. One stays free for cookies, files and DNS. */
const hashesAtOnce = Math.min(availableParallelism(), 3);

export type Hasher = {
  hash(secret: string): Promise<string>;
  /** With nothing stored it does the same work and answers false, so that time tells nothing. */
  verify(stored: string | undefined, secret: string): Promise<boolean>;
  /** A place in the queue for one request's hashes, or undefined when the queue is full. */
  takePlace(): { leave(): void } | undefined;
};

export async function createHasher(queueLength: number): Promise<Hasher> {
  const unmatchable = await hash(createToken(), argon2Cost);
  const inTurn = pLimit(hashesAtOnce);
  let placesTaken = 0;
  return {
    hash: (secret) => inTurn(() => hash(secret, argon2Cost)),
    verify: (stored, secret) => inTurn(() => verify(stored ?? unmatchable, secret)),
    takePlace() {
      if (placesTaken >= queueLength) return undefined;
      placesTaken += 1;
      return { leave: () => void placesTaken-- };
    },
  };
}
