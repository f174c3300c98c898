import { pbkdf2, randomBytes, timingSafeEqual } from "node:crypto";
import { promisify } from "node:util";
import * as argon2 from "@node-rs/argon2";
import * as bcrypt from "@node-rs/bcrypt";
import type { HashFormat } from "../config/hash-format";
import { bcryptBytes, formatOf } from "./recognise";

/** OWASP's minimum for Argon2id, the library's default variant. Deliberately not a setting. */
const argon2Cost = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

export async function hashAs(format: HashFormat, secret: string): Promise<string> {
  if (format.format === "argon2id") return argon2.hash(secret, argon2Cost);
  if (format.format === "django-pbkdf2")
    return hashAsDjango(secret, format.iterations, randomBytes(16).toString("hex"));
  if (Buffer.byteLength(secret) > bcryptBytes) throw new RangeError("bcrypt would cut this secret short");
  if (secret.includes("\0")) throw new RangeError("other bcrypts would stop reading at the NUL");
  // The three prefixes name one algorithm.
  return format.prefix + (await bcrypt.hash(secret, format.cost)).slice(4);
}

/** A value in no known format, such as Django's mark of an unusable password, matches nothing. */
export async function verifyHash(stored: string, secret: string): Promise<boolean> {
  const format = formatOf(stored);
  if (format === "argon2id") return argon2.verify(stored, secret).catch(falseIfDamaged);
  if (format === "bcrypt") return bcrypt.verify(secret, stored);
  if (!format) return false;
  const [, iterations, salt = ""] = stored.split("$");
  return timingSafeEqual(
    Buffer.from(await hashAsDjango(secret, Number(iterations), salt)),
    Buffer.from(stored),
  );
}

function falseIfDamaged(fault: NodeJS.ErrnoException): false {
  if (fault.code === "InvalidArg") return false;
  throw fault;
}

async function hashAsDjango(secret: string, iterations: number, salt: string): Promise<string> {
  const key = await promisify(pbkdf2)(secret, salt, iterations, 32, "sha256");
  return `pbkdf2_sha256$${iterations}$${salt}$${key.toString("base64")}`;
}
