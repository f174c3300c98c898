import { resolve } from "node:path";
import { findEmbeddedPostgres } from "@/db/embedded";
import { readCommandSettings } from "@/lib/base/config/read-settings";
import type { Services } from "@/lib/flows/context";
import { type DirectoryUse, withServices } from "./with-services";

/**
 * How an operator's subcommand reaches the data: production's when DATABASE_URL is set, else the demo's.
 * Standard output is left to the subcommand.
 */
export async function withDatabase<Result>(
  use: (services: Services) => Promise<Result>,
  directoryUse: DirectoryUse = "find",
): Promise<Result> {
  const settings = readCommandSettings(process.env);
  const { DATABASE_URL, DATA_DIR } = settings.env;
  if (DATABASE_URL) return withServices(settings, use, directoryUse);

  console.error(`DATABASE_URL is not set, so this works on the demo's data in ${resolve(DATA_DIR)}.`);
  // If a demo is running, connect to its Postgres by URL, so that this command does not stop it at the end.
  const running = (await findEmbeddedPostgres(DATA_DIR)) ?? undefined;
  return withServices({ ...settings, env: { ...settings.env, DATABASE_URL: running } }, use, directoryUse);
}
