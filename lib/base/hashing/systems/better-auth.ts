import { randomBytes } from "node:crypto";
import { deriveScrypt } from "../algorithms/derivation";
import type { Layout } from "../algorithms/stored-hash";

/** The stored value does not say its cost, so no other can be used. */
const cost = { N: 16_384, r: 16, p: 1 };

const fold = (secret: string): string => secret.normalize("NFKC");

export const betterAuthLayouts = {
  "better-auth": {
    read(stored) {
      const [, salt = "", key] = /^([\da-f]{32}):([\da-f]{128})$/.exec(stored) ?? [];
      return key ? { kind: "scrypt", ...cost, salt, key: Buffer.from(key, "hex") } : undefined;
    },
    fold,
  },
} satisfies Record<string, Layout>;

export async function hashAsBetterAuth(secret: string): Promise<string> {
  // The salt is the hexadecimal text itself, not the bytes that it spells.
  const salt = randomBytes(16).toString("hex");
  return `${salt}:${(await deriveScrypt({ ...cost, salt }, fold(secret), 64)).toString("hex")}`;
}
