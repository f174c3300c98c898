import { formatOf } from "@/lib/base/hashing/recognise";
import type { CellError } from "./files/problem";

/** Anyone can make the server check an imported hash by guessing, so its cost is capped. */
const max = { bcryptCost: 14, pbkdf2Iterations: 3_000_000, argon2: { m: 262_144, t: 10, p: 16 } };

export function readHash(hash: string): string | CellError {
  const format = formatOf(hash);
  const fields = hash.split("$");
  if (!format) return { error: "is not a whole Argon2id, bcrypt or Django PBKDF2 (SHA-256) hash." };
  if (format === "bcrypt") {
    return Number(fields[2]) <= max.bcryptCost ? hash : tooCostly(`a bcrypt cost of ${max.bcryptCost}`);
  }
  if (format === "django-pbkdf2") {
    return Number(fields[1]) <= max.pbkdf2Iterations ? hash : tooCostly(`${max.pbkdf2Iterations} iterations`);
  }
  const [m = 0, t = 0, p = 0] = ["m", "t", "p"].map((name) =>
    Number(fields[3]?.split(`${name}=`)[1]?.split(",")[0]),
  );
  if (m > max.argon2.m || t > max.argon2.t || p > max.argon2.p) {
    return tooCostly(`m=${max.argon2.m},t=${max.argon2.t},p=${max.argon2.p}`);
  }
  // The verifier throws on these, which would show as a fault at every sign-in.
  const isValid = t >= 1 && p >= 1 && m >= 8 * p && fields.slice(4).every(isWholeBase64);
  return isValid ? hash : { error: "is a damaged Argon2id hash." };
}

function tooCostly(limit: string): CellError {
  return { error: `would take too long to check. The most allowed is ${limit}.` };
}

function isWholeBase64(text: string): boolean {
  return text.length <= 86 && Buffer.from(text, "base64").toString("base64").replace(/=+$/, "") === text;
}
