import { availableParallelism } from "node:os";
import pLimit from "p-limit";
import type { HashFormat } from "../config/hash-format";
import { createToken } from "../keys/token";
import { hashAs, verifyHash } from "./formats";

const ownFormat: HashFormat = { format: "argon2id" };

/** Hashes run on Node's pool of four threads. One stays free for cookies, files and DNS. */
const hashesAtOnce = Math.min(availableParallelism(), 3);

type Hashing = {
  hash(secret: string, format?: HashFormat): Promise<string>;
  /** With nothing stored it does the same work and answers false, so that timing does not reveal that. */
  verify(stored: string | undefined, secret: string, login?: HashFormat): Promise<boolean>;
};

export type Hasher = Hashing & {
  /** For checking a current password, which anyone can guess at. However many of these wait, other hashes pass them. */
  guesses: Hashing;
  /** A place in the queue for one request's hashes, or undefined when that share of the queue is full. */
  enterQueue(share?: number): { leave(): void } | undefined;
};

export async function createHasher(queueLength: number): Promise<Hasher> {
  const unmatchable = await hashAs(ownFormat, createToken());
  const inTurn = takingTurns({
    hash: (secret, format = ownFormat) => hashAs(format, secret),
    verify: (stored, secret, login) => verifyHash(stored ?? unmatchable, secret, login),
  });
  let queued = 0;
  return {
    ...inTurn,
    guesses: takingTurns(inTurn),
    enterQueue(share = 1) {
      if (queued >= queueLength * share) return undefined;
      queued += 1;
      return { leave: () => void queued-- };
    },
  };
}

function takingTurns({ hash, verify }: Hashing): Hashing {
  const limit = pLimit(hashesAtOnce);
  return { hash: (...given) => limit(hash, ...given), verify: (...given) => limit(verify, ...given) };
}
