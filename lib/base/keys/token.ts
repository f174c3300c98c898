import { hash, randomBytes } from "node:crypto";

export function createToken(): string {
  return randomBytes(32).toString("base64url");
}

/** Characters of a token in a link: 132 bits, and short enough for a text message. */
export const linkTokenLength = 22;

export function createLinkToken(): string {
  return createToken().slice(0, linkTokenLength);
}

/** So many random bits cannot be guessed, so a plain hash is enough. */
export function hashToken(token: string): string {
  return hash("sha256", token, "base64url");
}
