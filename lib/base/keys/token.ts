import { hash, randomBytes } from "node:crypto";

export function createToken(): string {
  return randomBytes(32).toString("base64url");
}

/** 256 random bits cannot be guessed, so a plain hash is enough. */
export function hashToken(token: string): string {
  return hash("sha256", token, "base64url");
}
