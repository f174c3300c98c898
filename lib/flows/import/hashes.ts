import { argon2CostOf, findExceededCap } from "@/lib/base/hashing/algorithms/cost";
import { recognise } from "@/lib/base/hashing/recognise";
import type { CellError } from "./files/problem";

export function readHash(hash: string): string | CellError {
  const derivation = recognise(hash)?.derivation;
  if (!derivation) return { error: "is not a whole hash in a format that Regain can check." };
  const cap = findExceededCap(derivation);
  if (cap) return { error: `would take too long to check. The most allowed is ${cap}.` };
  if (derivation.kind !== "argon2") return hash;
  // The verifier throws on these, which would show as a fault at every sign-in.
  const { m, t, p } = argon2CostOf(derivation.encoded);
  const isValid =
    t >= 1 && p >= 1 && m >= 8 * p && derivation.encoded.split("$").slice(4).every(isWholeBase64);
  return isValid ? hash : { error: "is a damaged Argon2id hash." };
}

function isWholeBase64(text: string): boolean {
  return text.length <= 86 && Buffer.from(text, "base64").toString("base64").replace(/=+$/, "") === text;
}
