import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createToken } from "@/lib/base/keys/token";

/** Generated on first use, and stored beside the data that it encrypts. */
export function demoSecret(dataDir: string): string {
  const file = join(dataDir, "secret");
  mkdirSync(dataDir, { recursive: true });
  if (!existsSync(file)) writeFileSync(file, createToken(), { mode: 0o600, flag: "wx" });
  return readFileSync(file, "utf8").trim();
}
