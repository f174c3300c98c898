import { after, type Layout, readArgon2, readBcrypt, readScrypt } from "../algorithms/stored-hash";

/** The stored value is only a salt and a key. Its id stands for the settings. */
const pbkdf2Ids = [
  { shape: /^\{pbkdf2\}([\da-f]{16})([\da-f]{64})$/, digest: "sha1", iterations: 185_000 },
  {
    shape: /^\{pbkdf2@SpringSecurity_v5_8\}([\da-f]{32})([\da-f]{64})$/,
    digest: "sha256",
    iterations: 310_000,
  },
];

export const springLayouts = {
  "spring-security": { read: (stored) => readBcrypt(after(/^\{bcrypt\}/, stored)) },
  "spring-security-argon2": {
    read: (stored) => readArgon2(after(/^\{argon2(@SpringSecurity_v5_8)?\}/, stored)),
  },
  "spring-security-pbkdf2": {
    read(stored) {
      for (const { shape, ...cost } of pbkdf2Ids) {
        const [, salt = "", key] = shape.exec(stored) ?? [];
        if (key)
          return { kind: "pbkdf2", ...cost, salt: Buffer.from(salt, "hex"), key: Buffer.from(key, "hex") };
      }
      return undefined;
    },
  },
  "spring-security-scrypt": {
    read(stored) {
      const shape =
        /^\{scrypt(?:@SpringSecurity_v5_8)?\}\$([\da-f]{1,2})([\da-f]{2})([\da-f]{2})\$([A-Za-z0-9+/]+=*)\$([A-Za-z0-9+/]{43}=)$/;
      const [, logN, r, p, salt = "", key] = shape.exec(stored) ?? [];
      if (!key) return undefined;
      const cost = { N: 2 ** Number(`0x${logN}`), r: Number(`0x${r}`), p: Number(`0x${p}`) };
      return readScrypt({ ...cost, salt: Buffer.from(salt, "base64") }, Buffer.from(key, "base64"));
    },
  },
} satisfies Record<string, Layout>;
