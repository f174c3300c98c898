import { configSchema } from "@/lib/config/config";
import { SetupError } from "@/lib/config/setup-error";
import type { Variables } from "@/lib/config/values";
import type { Foundation } from "@/lib/context";
import { checkProviders } from "@/lib/delivery/check-providers";
import type { Finding } from "@/lib/directory/directory";
import { checkKeys, checkMigrations, checkServer, type Verdict } from "./database";
import { checkDirectory } from "./directory";
import { layTrialFoundation } from "./foundation";
import { nameCause } from "./name-cause";
import { checkSettings } from "./settings";

export type Examination = { variables: Variables; migrationsFolder: string; username?: string };

/** Changes nothing, and makes every check that the failures before it leave possible. */
export async function diagnose({ variables, migrationsFolder, username }: Examination): Promise<Finding[]> {
  const { findings: settings, env, config } = checkSettings(variables);
  const foundation = await layTrialFoundation(env, config ?? configSchema.parse({}));
  try {
    const database = await checkDatabase(foundation, migrationsFolder);
    const isReadable = config?.directory.type !== "built-in" || database.every(({ ok }) => ok);
    const directory =
      config && isReadable
        ? await run("directory", () => checkDirectory(foundation, username))
        : [notChecked("directory", config ? "the database" : "the config file")];
    const providers = await run("providers", () => checkProviders(foundation));
    return [...settings, ...database, ...directory, ...providers];
  } finally {
    await foundation.db.$client.end({ timeout: 0 });
  }
}

async function checkDatabase(foundation: Foundation, migrationsFolder: string): Promise<Finding[]> {
  const { db, env } = foundation;
  if (!env.DATABASE_URL) return [notChecked("database", "DATABASE_URL")];
  const server = await run("database", () => checkServer(db), "Check DATABASE_URL, and that Postgres is up.");
  if (server.some(({ ok }) => !ok)) return server;
  return [
    ...server,
    ...(await run("migrations", () => checkMigrations(db, migrationsFolder))),
    ...(env.REGAIN_SECRET
      ? await run("keys", () => checkKeys(foundation))
      : [notChecked("keys", "REGAIN_SECRET")]),
  ];
}

async function run(name: string, check: () => Promise<Verdict | Finding[]>, hint = ""): Promise<Finding[]> {
  try {
    const result = await check();
    return Array.isArray(result) ? result : [{ name, ...result }];
  } catch (fault) {
    const problems = fault instanceof SetupError ? fault.problems : [`${nameCause(fault)}. ${hint}`.trim()];
    return problems.map((advice) => ({ name, ok: false, advice }));
  }
}

function notChecked(name: string, obstacle: string): Finding {
  return { name, ok: false, advice: `Not checked. Mend ${obstacle} first.` };
}
