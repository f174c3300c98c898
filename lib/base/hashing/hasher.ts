import { availableParallelism } from "node:os";
import pLimit from "p-limit";
import type { HashFormat } from "../config/hash-format";
import { createToken } from "../keys/token";
import { hashAs, verifyHash } from "./formats";

const ownFormat: HashFormat = { format: "argon2id" };

/** Hashes run on Node's pool of four threads. One stays free for cookies, files and DNS. */
const hashesAtOnce = Math.min(availableParallelism(), 3);

export type Hasher = {
  hash(secret: string, format?: HashFormat): Promise<string>;
  /** With nothing stored it does the same work and answers false, so that timing does not reveal that. */
  verify(stored: string | undefined, secret: string, login?: HashFormat): Promise<boolean>;
  /** A place in the queue for one request's hashes, or undefined when the queue is full. */
  enterQueue(): { leave(): void } | undefined;
};

export async function createHasher(queueLength: number): Promise<Hasher> {
  const unmatchable = await hashAs(ownFormat, createToken());
  const inTurn = pLimit(hashesAtOnce);
  let queued = 0;
  return {
    hash: (secret, format = ownFormat) => inTurn(() => hashAs(format, secret)),
    verify: (stored, secret, login) => inTurn(() => verifyHash(stored ?? unmatchable, secret, login)),
    enterQueue() {
      if (queued >= queueLength) return undefined;
      queued += 1;
      return { leave: () => void queued-- };
    },
  };
}
