import { hash, randomBytes } from "node:crypto";
import { derivePbkdf2 } from "../algorithms/derivation";
import { after, type Layout, readArgon2, readBcrypt, readScrypt } from "../algorithms/stored-hash";

function pbkdf2Layout(digest: string, shape: RegExp): Layout {
  return {
    read(stored) {
      const [, iterations, salt = "", key] = shape.exec(stored) ?? [];
      if (!key) return undefined;
      return {
        kind: "pbkdf2",
        digest,
        iterations: Number(iterations),
        salt,
        key: Buffer.from(key, "base64"),
      };
    },
  };
}

export const djangoLayouts = {
  "django-pbkdf2": pbkdf2Layout("sha256", /^pbkdf2_sha256\$([1-9]\d{0,7})\$([^$]+)\$([A-Za-z0-9+/]{43}=)$/),
  "django-pbkdf2-sha1": pbkdf2Layout("sha1", /^pbkdf2_sha1\$([1-9]\d{0,7})\$([^$]+)\$([A-Za-z0-9+/]{27}=)$/),
  "django-argon2": { read: (stored) => readArgon2(after(/^argon2/, stored)) },
  "django-bcrypt": { read: (stored) => readBcrypt(after(/^bcrypt\$/, stored)) },
  "django-bcrypt-sha256": {
    read: (stored) => readBcrypt(after(/^bcrypt_sha256\$/, stored)),
    encode: (secret) => hash("sha256", secret),
  },
  "django-scrypt": {
    read(stored) {
      const shape = /^scrypt\$(\d{1,9})\$([^$]+)\$(\d{1,3})\$(\d{1,3})\$([A-Za-z0-9+/]{86}==)$/;
      const [, N, salt = "", r, p, key] = shape.exec(stored) ?? [];
      if (!key) return undefined;
      return readScrypt({ N: Number(N), r: Number(r), p: Number(p), salt }, Buffer.from(key, "base64"));
    },
  },
} satisfies Record<string, Layout>;

export async function hashAsDjango(secret: string, iterations: number): Promise<string> {
  const salt = randomBytes(16).toString("hex");
  const key = await derivePbkdf2({ digest: "sha256", iterations, salt }, secret, 32);
  return `pbkdf2_sha256$${iterations}$${salt}$${key.toString("base64")}`;
}
