import { randomBytes } from "node:crypto";
import { derivePbkdf2 } from "../algorithms/derivation";
import type { Layout } from "../algorithms/stored-hash";

/** Version 3 starts with the byte 1, then three 32-bit numbers: digest, iterations and the salt's length. */
const header = { digest: 1, iterations: 5, saltBytes: 9, end: 13 };
const digests = ["sha1", "sha256", "sha512"];

function decode(stored: string): Buffer | undefined {
  const bytes = Buffer.from(stored, "base64");
  return bytes.toString("base64") === stored ? bytes : undefined;
}

export const aspnetLayouts = {
  "aspnet-identity": {
    read(stored) {
      const bytes = decode(stored);
      if (bytes?.[0] !== 1 || bytes.length < header.end) return undefined;
      const digest = digests[bytes.readUInt32BE(header.digest)];
      const iterations = bytes.readUInt32BE(header.iterations);
      const saltEnd = header.end + bytes.readUInt32BE(header.saltBytes);
      const [salt, key] = [bytes.subarray(header.end, saltEnd), bytes.subarray(saltEnd)];
      // A short key would match many passwords, and a long one multiplies the cost.
      const isWhole = iterations > 0 && salt.length >= 16 && key.length >= 16 && key.length <= 64;
      return digest && isWhole ? { kind: "pbkdf2", digest, iterations, salt, key } : undefined;
    },
  },
  "aspnet-identity-v2": {
    read(stored) {
      const bytes = decode(stored);
      if (bytes?.[0] !== 0 || bytes.length !== 49) return undefined;
      return {
        kind: "pbkdf2",
        digest: "sha1",
        iterations: 1000,
        salt: bytes.subarray(1, 17),
        key: bytes.subarray(17),
      };
    },
  },
} satisfies Record<string, Layout>;

export async function hashAsAspnet(secret: string, iterations: number): Promise<string> {
  const [digest, salt] = ["sha512", randomBytes(16)];
  const start = Buffer.alloc(header.end, 1);
  start.writeUInt32BE(digests.indexOf(digest), header.digest);
  start.writeUInt32BE(iterations, header.iterations);
  start.writeUInt32BE(salt.length, header.saltBytes);
  const key = await derivePbkdf2({ digest, iterations, salt }, secret, 32);
  return Buffer.concat([start, salt, key]).toString("base64");
}
