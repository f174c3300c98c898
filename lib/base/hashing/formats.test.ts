import { expect, test } from "vitest";
import { awkwardPassword } from "@/lib/directory/testing/contract";
import { hashFormatSchema } from "../config/hash-format";
import { hashAs, verifyHash } from "./formats";

/** Hashes of `awkwardPassword`. */
const madeElsewhere = {
  "argon2-cffi": "$argon2id$v=19$m=19456,t=2,p=1$pZgIkFHp0dJtJVr58y6BEQ$IpJNH8PnTAIHdeztAVwsoA",
  "Python's bcrypt, 2a": "$2a$04$cdgEOjViH136LxarnJy6Q.xMXo69X.u12jhIFHZgsoleAbkOwlp5K",
  "Python's bcrypt, 2b": "$2b$04$tbJp153ycCgaWxwNIDHYM.EwNCYF.P5B9dqtNbw8w4raC1FLzd7vK",
  PHP: "$2y$10$y/XcdgUjoHryJGLihM1s3.MnRX1raKurj.ogAnlJjq.SjePWNoXge",
  Django: "pbkdf2_sha256$260000$sampleSalt0123456789ab$gRY3SJELyLce9rQbBioPCgqHTYu2sDatz1cIVGiaeio=",
};

test.each(Object.entries(madeElsewhere))(
  "a hash by %s matches its password as typed, only",
  async (_, hash) => {
    const tried = [awkwardPassword, awkwardPassword.trim(), awkwardPassword.normalize("NFD"), ""];
    expect(await Promise.all(tried.map((text) => verifyHash(hash, text)))).toEqual([
      true,
      false,
      false,
      false,
    ]);
  },
);

test.each([
  [{ format: "argon2id" }, "$argon2id$v=19$m=19456,t=2,p=1$"],
  [{ format: "bcrypt" }, "$2b$12$"],
  [{ format: "bcrypt", prefix: "$2a$", cost: 10 }, "$2a$10$"],
  [{ format: "bcrypt", prefix: "$2y$", cost: 10 }, "$2y$10$"],
  [{ format: "django-pbkdf2" }, "pbkdf2_sha256$1000000$"],
])("%j writes %s with a new salt each time", async (setting, start) => {
  const [one, other] = await Promise.all(
    [1, 2].map(() => hashAs(hashFormatSchema.parse(setting), awkwardPassword)),
  );
  expect(one.slice(0, start.length)).toBe(start);
  expect(one).not.toBe(other);
  expect(await verifyHash(one, awkwardPassword)).toBe(true);
});

test.each([
  "",
  "!unusable",
  awkwardPassword,
  ...Object.values(madeElsewhere).map((hash) => hash.slice(0, -1)),
  madeElsewhere["argon2-cffi"].replace("m=19456", "m=0"),
  madeElsewhere["argon2-cffi"].replace("t=2", "m=2"),
  madeElsewhere.Django.replace("260000", "0"),
])("the damaged or unknown value %j matches nothing", async (stored) => {
  expect(await verifyHash(stored, awkwardPassword)).toBe(false);
});

test.each(["é".repeat(36).concat("x"), "before\0after"])(
  "bcrypt refuses %j rather than cut it",
  async (secret) => {
    await expect(hashAs(hashFormatSchema.parse({ format: "bcrypt" }), secret)).rejects.toThrow(RangeError);
  },
);

test.each([
  { format: "bcrypt", cost: 9 },
  { format: "django-pbkdf2", iterations: 599_999 },
])("%j is too weak to be set", (setting) => expect(hashFormatSchema.safeParse(setting).success).toBe(false));
