import { hash } from "node:crypto";
import { setImmediate } from "node:timers/promises";

export const phpassDigits = "./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

/** The last 22 characters of a portable phpass hash. It is iterated MD5, so Regain never writes one. */
export async function derivePhpass(
  { rounds, salt }: { rounds: number; salt: string },
  secret: string,
): Promise<Buffer> {
  const block = Buffer.concat([hash("md5", salt + secret, "buffer"), Buffer.from(secret)]);
  for (let round = 1; round <= rounds; round++) {
    hash("md5", block, "buffer").copy(block);
    // This runs on the main thread, which other requests need too.
    if (round % 512 === 0) await setImmediate();
  }
  // The digest is one little-endian number, written six bits at a time from its low end.
  const number = BigInt(`0x${block.subarray(0, 16).reverse().toString("hex")}`);
  const digits = Array.from(
    { length: 22 },
    (_, at) => phpassDigits[Number((number >> BigInt(6 * at)) & 63n)],
  );
  return Buffer.from(digits.join(""));
}
