import { createHmac } from "node:crypto";
import { phpassDigits } from "../algorithms/phpass";
import { after, type Layout, readBcrypt } from "../algorithms/stored-hash";

/** PHP's `trim`, which leaves other white space alone. */
export function trimAsPhp(secret: string): string {
  const isKept = (character: string): boolean => !" \t\n\r\v".includes(character);
  const characters = [...secret];
  return characters.slice(characters.findIndex(isKept), characters.findLastIndex(isKept) + 1).join("");
}

/** WordPress adds slashes to all that is posted, and never takes them off a password. */
export function addSlashes(secret: string): string {
  return secret.replace(/['"\\]/g, "\\$&").replaceAll("\0", "\\0");
}

export function prehash(secret: string): string {
  return createHmac("sha384", "wp-sha384").update(addSlashes(secret)).digest("base64");
}

export const wordpressLayouts = {
  /** From WordPress 6.8. */
  wordpress: { read: (stored) => readBcrypt(after(/^\$wp/, stored)), fold: trimAsPhp, encode: prehash },
  phpass: {
    read(stored) {
      const [, cost = "", salt = "", key] =
        /^\$P\$([5-9A-S])([./A-Za-z0-9]{8})([./A-Za-z0-9]{22})$/.exec(stored) ?? [];
      if (!key) return undefined;
      return { kind: "phpass", rounds: 2 ** phpassDigits.indexOf(cost), salt, key: Buffer.from(key) };
    },
    fold: trimAsPhp,
    encode: addSlashes,
  },
} satisfies Record<string, Layout>;
