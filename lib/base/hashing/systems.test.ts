import { expect, test } from "vitest";
import { awkwardPassword } from "@/lib/directory/testing/contract";
import { hashFormatSchema } from "../config/hash-format";
import { findExceededCap } from "./algorithms/cost";
import { hashAs, verifyHash } from "./formats";
import { findLoginProblem, writtenFormatOf } from "./login";
import { formatOf, recognise } from "./recognise";
import { provesWholeSecret } from "./whole-secret";

const quoted = ` it's a "wälnut" \\ 🐈 `;

/** Made by WordPress 6.8 and 6.1, Better Auth 1.7, Django 4.2, Werkzeug 3.1 and PHP 8.2. */
const made = [
  ["wordpress", quoted, "$wp$2y$10$8P/ydmxTxkEq7Ck6/JhOfOExCu7zbRJZJDT8K1v7CUNJPgwS7xmBO"],
  ["phpass", quoted, "$P$B.KnofR3Zm2nC1CIvdh3kXuj33aM9K."],
  [
    "better-auth",
    awkwardPassword,
    "2311851397110b1e4afd995693458cd7:f36a9889570ccf7339e3658de85ed878f24be5f4ca347d7e91ea94e3afafcab4e2a907cff2f487680d747f0eb5d7b06f5a1179071146ed72255ce09f799dfc75",
  ],
  [
    "django-scrypt",
    awkwardPassword,
    "scrypt$16384$BXYn5CxfOsvjcHWrE0lNs8$8$1$d2EabjftKWcDz7Z+QI+IPXjIkQfqfqu9+4IW4U4ZNZfcJWSEUh2hDjgiLQyD8n9FqABn4+h7eP9aie6BJA1P5Q==",
  ],
  [
    "werkzeug-scrypt",
    awkwardPassword,
    "scrypt:32768:8:1$150ESrHSCbhZFK04$4018f896aaf7ca3fa38bf0f9913c9ecbfbb0bb8ce5215f6f63900d9271afebe01bbec619b1d849f27ce6f7f3e41ad1b9c548cabcde2795f24f3cb6894562f45e",
  ],
  [
    "argon2i",
    awkwardPassword,
    "$argon2i$v=19$m=1024,t=2,p=1$UFdZQm52YVB6d3FISzFkeA$Mjdz9RsSgT6hqBKFNXuxbNkkw9gPqcsAfSF4qKgXuMw",
  ],
];

/** The vectors of ASP.NET Core's PasswordHasherTest and of Spring Security's PasswordEncoderFactoriesTests. */
const published = [
  [
    "aspnet-identity-v2",
    "my password",
    "ANXrDknc7fGPpigibZXXZFMX4aoqz44JveK6jQuwY3eH/UyPhvr5xTPeGYEckLxz9A==",
  ],
  ["aspnet-identity", "my password", "AQAAAAAAAAD6AAAAEAhftMyfTJylOlZT+eEotFXd1elee8ih5WsjXaR3PA9M"],
  [
    "aspnet-identity",
    "my password",
    "AQAAAAEAACcQAAAAEAABAgMEBQYHCAkKCwwNDg+yWU7rLgUwPZb1Itsmra7cbxw2EFpwpVFIEtP+JIuUEw==",
  ],
  ["aspnet-identity", "my password", "AQAAAAIAAAAyAAAAEOMwvh3+FZxqkdMBz2ekgGhwQ4B6pZWND6zgESBuWiHw"],
  ["spring-security", "password", "{bcrypt}$2a$10$dXJ3SW6G7P50lGmMkkmwe.20cQQubK3.HZWzG3YB1tlRy.fqvM/BG"],
  [
    "spring-security-pbkdf2",
    "password",
    "{pbkdf2}5d923b44a6d129f3ddf3e3c8d29412723dcbde72445e8ef6bf3b508fbf17fa4ed4d6b99ca763d8dc",
  ],
  [
    "spring-security-scrypt",
    "password",
    "{scrypt}$e0801$8bWJaSu2IKSn9Z9kM+TPXfOc/9bdYSrN1oD9qfVThWEwdRTnO7re7Ei+fUZRJ68k9lTyuTeUp4of4g24hHnazw==$OAOec05+bXxvuu/1qZ6NUR+xQYvYv7BeL1QxwRpY5Pc=",
  ],
];

const vectors = [...made, ...published];
const vector = (name) => vectors.find(([format]) => format === name)[2];
const parse = (setting) => hashFormatSchema.parse(setting);

test.each(vectors)(
  "a hash in the format %s matches its password, and no other",
  async (format, password, hash) => {
    expect(formatOf(hash)).toBe(format);
    expect([await verifyHash(hash, password), await verifyHash(hash, `${password}x`)]).toEqual([true, false]);
    expect(await verifyHash(hash.slice(0, -1), password)).toBe(false);
  },
);

test("Spring Security's Argon2 is the usual string after an id", async () => {
  const hash = await hashAs({ format: "argon2id" }, quoted);
  for (const id of ["{argon2}", "{argon2@SpringSecurity_v5_8}"])
    expect(await verifyHash(id + hash, quoted)).toBe(true);
});

test.each([
  [{ format: "wordpress" }, /^\$2y\$10\$/],
  [{ format: "wordpress", prehash: true }, /^\$wp\$2y\$10\$/],
  [{ format: "devise", pepper: "spice" }, /^\$2a\$12\$/],
  [{ format: "better-auth" }, /^[\da-f]{32}:/],
  // Version 3, SHA-512, 220,000 iterations and 16 bytes of salt.
  [{ format: "aspnet-identity" }, /^AQAAAAIAA1tgAAAAE.{65}==$/],
  [{ format: "spring-security" }, /^\{bcrypt\}\$2a\$10\$/],
  [{ format: "werkzeug" }, /^pbkdf2:sha256:1000000\$/],
])("%j writes %s with a new salt each time", async (setting, shape) => {
  const format = parse(setting);
  const [one, other] = [await hashAs(format, quoted), await hashAs(format, quoted)];
  expect(one).toMatch(shape);
  expect(one).not.toBe(other);
  expect(formatOf(one)).toBe(writtenFormatOf(format));
  expect(await verifyHash(one, quoted, format)).toBe(true);
});

test("a hash by Ruby's bcrypt with a long pepper matches only with that pepper", async () => {
  const hash = "$2a$04$DiWwel1deuEWRE51t3p.MO6FvAQ8y8qX.JMGxaWowCKTahqhT04m2";
  const check = (pepper) => verifyHash(hash, awkwardPassword, parse({ format: "devise", pepper }));
  expect([await check("0123456789abcdef".repeat(8)), await check(undefined)]).toEqual([true, false]);
});

test.each([
  [{ format: "wordpress" }, "'".repeat(36), "password.tooManyBytes"],
  [{ format: "devise", pepper: "spice" }, "é".repeat(36), "password.tooManyBytes"],
  [{ format: "spring-security" }, "é".repeat(36), "password.tooManyBytes"],
  [{ format: "better-auth" }, "🐈".repeat(64), "password.tooLong"],
])("%j takes %s, and not one letter more", (setting, longest, reason) => {
  expect(findLoginProblem(parse(setting), longest)).toBeUndefined();
  expect(findLoginProblem(parse(setting), `${longest}x`)).toMatchObject({ reason });
});

test.each([
  vector("wordpress").replace("$10$", "$15$"),
  vector("phpass").replace("$P$B", "$P$F"),
  vector("django-scrypt").replace("$8$1$", "$8$17$"),
  vector("werkzeug-scrypt").replace("32768", "524288"),
  vector("aspnet-identity").replace("AQAAAAAAAAD6", "AQAAAAAALcbB"),
  vector("argon2i").replace("t=2", "t=11"),
])("%s is too costly to check", (hash) => {
  expect(findExceededCap(recognise(hash).derivation)).toEqual(expect.any(String));
});

test("a hash that is too costly matches nothing, not even its password", async () => {
  const hash = await hashAs({ format: "werkzeug", iterations: 3_000_001 }, quoted);
  expect(await verifyHash(hash, quoted)).toBe(false);
});

test.each([
  vector("django-scrypt").replace("16384", "16383"),
  vector("django-scrypt").replace("$8$1$", "$0$1$"),
  vector("werkzeug-scrypt").replace(":8:1", ":8:0"),
  vector("aspnet-identity").replace("AQAAAAAAAAD6", "AQAAAAAAAAAA"),
  // The right key, cut to three bytes.
  "AQAAAAIAAAAyAAAAEOMwvh3+FZxqkdMBz2ekgGhwQ4A=",
  "pbkdf2:sha256:1000$salt$00",
  "{noop}password",
])("%s is no whole hash", (stored) => expect(formatOf(stored)).toBeUndefined());

test("a match that the login forgave does not prove the secret", () => {
  const proves = (format, secret) => provesWholeSecret(vector(format), secret);
  expect([proves("phpass", "walnut"), proves("phpass", "walnut ")]).toEqual([true, false]);
  expect([proves("better-auth", "walnut"), proves("better-auth", "ｗalnut")]).toEqual([true, false]);
  expect([proves("wordpress", "x".repeat(80)), proves("spring-security", "x".repeat(80))]).toEqual([
    true,
    false,
  ]);
});

test.each([
  { format: "wordpress", cost: 9 },
  { format: "devise", cost: 9 },
  { format: "spring-security", cost: 9 },
  { format: "aspnet-identity", iterations: 219_999 },
  { format: "werkzeug", iterations: 599_999 },
])("%j is too weak to be set", (setting) => expect(hashFormatSchema.safeParse(setting).success).toBe(false));
