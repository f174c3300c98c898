import { join } from "node:path";
import { renderEmail } from "@/components/emails/render-email";
import type { Settings } from "@/lib/base/config/read-settings";
import type { Services } from "@/lib/flows/context";
import { requireSameDirectory } from "@/lib/operation/directory-change/guard";
import { openServices } from "@/lib/operation/open-services";
import { demoSecret } from "./demo-secret";
import { projectRoot } from "./project-root";

/** What a subcommand does with the directory's customers. Unless it is "none", a changed directory stops it. */
export type DirectoryUse = "add" | "find" | "none";

/** Opens the services, runs `use` and closes them. Without a database or a secret in the settings, it uses the demo's. */
export async function withServices<Result>(
  settings: Settings,
  use: (services: Services) => Promise<Result>,
  directoryUse: DirectoryUse = "add",
): Promise<Result> {
  const { DATABASE_URL, DATA_DIR, REGAIN_SECRET } = settings.env;
  const database = DATABASE_URL ? { url: DATABASE_URL, async stop() {} } : await startDemoDatabase(DATA_DIR);
  try {
    const services = await openServices({
      ...settings,
      databaseUrl: database.url,
      secrets: REGAIN_SECRET ?? [demoSecret(DATA_DIR)],
      migrationsFolder: join(projectRoot, "db", "migrations"),
      renderEmail,
    });
    try {
      if (directoryUse !== "none")
        await requireSameDirectory(services, { claimsBuiltIn: directoryUse === "add" });
      return await use(services);
    } finally {
      await services.close();
    }
  } finally {
    await database.stop();
  }
}

async function startDemoDatabase(dataDir: string): Promise<{ url: string; stop(): Promise<void> }> {
  const { startEmbeddedPostgres } = await import("@/db/embedded");
  return startEmbeddedPostgres(dataDir);
}
