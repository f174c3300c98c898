import { createHmac, randomUUID } from "node:crypto";
import type { AccountId, Regain } from "./settings";

const shortestSecret = 32;

/** An HS256 JWT about one customer. */
export function signToken(
  { secret }: Regain,
  accountId: AccountId,
  aud: string,
  lifeSeconds: number,
): string {
  if (typeof secret !== "string" || secret.length < shortestSecret) {
    throw new TypeError(`secret must be Regain's ENROL_LINK_SECRET, of ${shortestSecret} or more characters`);
  }
  if (!isId(accountId)) throw new TypeError("accountId must be the customer's id, as text or a safe integer");
  // With its fraction, so that a link made just after a new password is not taken for one made just before.
  const iat = Date.now() / 1000;
  const claims = { sub: String(accountId), aud, jti: randomUUID(), iat, exp: iat + lifeSeconds };
  const signed = `${encode({ alg: "HS256", typ: "JWT" })}.${encode(claims)}`;
  return `${signed}.${createHmac("sha256", secret).update(signed).digest("base64url")}`;
}

/** A number beyond the safe integers has been rounded, and may now be another customer's id. */
function isId(value: unknown): boolean {
  return typeof value === "string" ? value !== "" : typeof value === "bigint" || Number.isSafeInteger(value);
}

function encode(part: object): string {
  return Buffer.from(JSON.stringify(part)).toString("base64url");
}
