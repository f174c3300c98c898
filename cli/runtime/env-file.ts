import { readFileSync, statSync } from "node:fs";
import { parseEnv } from "node:util";
import type { Variables } from "@/lib/base/config/values";

/** Adds what the current folder's .env sets and the environment does not. */
export function loadEnvFile(subcommand: string): void {
  const file = readEnvFile();
  if (file.DATABASE_URL && ["demo", "dev"].includes(subcommand)) {
    // The demo adds customers whose passwords are public, and lets any visitor change a customer.
    console.error(".env sets DATABASE_URL, so it is taken to be production's, and the demo leaves it alone.");
    return;
  }
  // The demo's data is encrypted with its own secret. The one that `init` writes could not decrypt it.
  const isOnDemoData = !(process.env.DATABASE_URL ?? file.DATABASE_URL);
  if (isOnDemoData && !["start", "doctor"].includes(subcommand)) delete file.REGAIN_SECRET;
  for (const [name, value] of Object.entries(file)) process.env[name] ??= value;
}

function readEnvFile(): Variables {
  // .env may be a folder: Python's virtual environments often have that name.
  if (!statSync(".env", { throwIfNoEntry: false })?.isFile()) return {};
  // TextDecoder drops the byte-order mark that Windows editors add.
  return parseEnv(new TextDecoder().decode(readFileSync(".env")));
}
