import { randomBytes } from "node:crypto";
import { derivePbkdf2 } from "../algorithms/derivation";
import { type Layout, readScrypt } from "../algorithms/stored-hash";

const keyBytes: Record<string, number> = { sha1: 20, sha256: 32, sha512: 64 };

export const werkzeugLayouts = {
  werkzeug: {
    read(stored) {
      const shape = /^pbkdf2:(sha\d+):([1-9]\d{0,7})\$([^$]+)\$([\da-f]+)$/;
      const [, digest = "", iterations, salt = "", key] = shape.exec(stored) ?? [];
      if (!key || key.length / 2 !== keyBytes[digest]) return undefined;
      return { kind: "pbkdf2", digest, iterations: Number(iterations), salt, key: Buffer.from(key, "hex") };
    },
  },
  "werkzeug-scrypt": {
    read(stored) {
      const shape = /^scrypt:(\d{1,9}):(\d{1,3}):(\d{1,3})\$([^$]+)\$([\da-f]{128})$/;
      const [, N, r, p, salt = "", key] = shape.exec(stored) ?? [];
      if (!key) return undefined;
      return readScrypt({ N: Number(N), r: Number(r), p: Number(p), salt }, Buffer.from(key, "hex"));
    },
  },
} satisfies Record<string, Layout>;

/** Werkzeug's default is now scrypt, but releases before 2.3 verify only PBKDF2. */
export async function hashAsWerkzeug(secret: string, iterations: number): Promise<string> {
  const salt = randomBytes(12).toString("base64url");
  const key = await derivePbkdf2({ digest: "sha256", iterations, salt }, secret, 32);
  return `pbkdf2:sha256:${iterations}$${salt}$${key.toString("hex")}`;
}
