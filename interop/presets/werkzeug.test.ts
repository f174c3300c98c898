import { afterAll, expect, test } from "vitest";
import { hashFormatSchema } from "@/lib/base/config/hash-format";
import { hashAs, verifyHash } from "@/lib/base/hashing/formats";
import { awkwardPasswords } from "../support/preset-suite";
import { debianPython, startScript } from "../support/script";

const werkzeug = startScript(debianPython, "werkzeug_login.py");
afterAll(() => werkzeug[Symbol.asyncDispose]());
const format = hashFormatSchema.parse({ format: "werkzeug", iterations: 600_000 });

test.each(Object.entries(awkwardPasswords))(
  "Werkzeug accepts Regain's hash of a password with %s",
  async (_, password) => {
    expect(await werkzeug.ask("check", { pwhash: await hashAs(format, password), password })).toBe(true);
  },
);

test.each(["pbkdf2:sha256", "pbkdf2:sha512:1000", "pbkdf2:sha1:1000"])(
  "Regain verifies Werkzeug's %s",
  async (method) => {
    const password = Object.values(awkwardPasswords).join("");
    const hash = await werkzeug.ask("hash", { password, method });
    expect([await verifyHash(hash, password), await verifyHash(hash, `${password} `)]).toEqual([true, false]);
  },
);
