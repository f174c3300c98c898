import { configSchema } from "@/lib/base/config/config";
import { SetupError } from "@/lib/base/config/setup-error";
import type { Variables } from "@/lib/base/config/values";
import type { BaseServices } from "@/lib/base/services";
import type { CheckResult } from "@/lib/directory/directory";
import { type CheckStatus, checkKeys, checkMigrations, checkServer } from "./database";
import { checkDirectory, type TestAccount } from "./directory";
import { checkDirectoryChange } from "./directory-change";
import { nameCause } from "./name-cause";
import { checkProviders } from "./providers";
import { createDoctorServices } from "./services";
import { checkSettings } from "./settings";

export type DiagnoseOptions = { variables: Variables; migrationsFolder: string } & TestAccount;

type Finding = CheckResult & { stopsStart?: boolean };

/** Changes nothing. After a failed check, it still runs every check that does not depend on that one. */
export async function diagnose({
  variables,
  migrationsFolder,
  ...account
}: DiagnoseOptions): Promise<CheckResult[]> {
  const { results: settings, env, config } = checkSettings(variables);
  const base = await createDoctorServices(env, config ?? configSchema.parse({}));
  try {
    const database = await checkDatabase(base, migrationsFolder);
    const hasDatabase = database.every(({ ok }) => ok);
    const isReadable = config?.directory.type !== "built-in" || hasDatabase;
    const directory =
      config && isReadable
        ? await run("directory", () => checkDirectory(base, account))
        : [notChecked("directory", config ? "the database" : "the config file")];
    const change = config && hasDatabase ? await run("stored ids", () => checkDirectoryChange(base)) : [];
    // Both checks open the directory, so both would report a wrong DIRECTORY_URL.
    const isNew = ({ advice }: CheckResult): boolean => directory.every((line) => line.advice !== advice);
    const providers = await run("providers", () => checkProviders(base));
    const rest: Finding[] = [...database, ...directory, ...change.filter(isNew), ...providers];
    return [...agreeWithStart(settings, rest), ...rest.map(({ stopsStart, ...result }) => result)];
  } finally {
    await base.db.$client.end({ timeout: 0 });
  }
}

/** Some settings are read only by the part that uses them, and `start` stops at those too. */
function agreeWithStart(settings: CheckResult[], rest: Finding[]): CheckResult[] {
  const parts = [...new Set(rest.filter(({ stopsStart }) => stopsStart).map(({ name }) => `"${name}"`))];
  if (parts.length === 0 || settings.some(({ ok }) => !ok)) return settings;
  return [
    { name: "settings", ok: false, advice: `"regain start" refuses them. See ${parts.join(" and ")}.` },
  ];
}

async function checkDatabase(base: BaseServices, migrationsFolder: string): Promise<CheckResult[]> {
  const { db, env } = base;
  if (!env.DATABASE_URL) return [notChecked("database", "DATABASE_URL")];
  const server = await run("database", () => checkServer(db), "Check DATABASE_URL, and that Postgres is up.");
  if (server.some(({ ok }) => !ok)) return server;
  return [
    ...server,
    ...(await run("migrations", () => checkMigrations(db, migrationsFolder))),
    ...(env.REGAIN_SECRET ? await run("keys", () => checkKeys(base)) : [notChecked("keys", "REGAIN_SECRET")]),
  ];
}

async function run(
  name: string,
  check: () => Promise<CheckStatus | CheckResult[]>,
  hint = "",
): Promise<Finding[]> {
  try {
    const result = await check();
    return Array.isArray(result) ? result : [{ name, ...result }];
  } catch (fault) {
    const problems = fault instanceof SetupError ? fault.problems : [`${nameCause(fault)}. ${hint}`.trim()];
    return problems.map((advice) => ({ name, ok: false, advice, stopsStart: fault instanceof SetupError }));
  }
}

function notChecked(name: string, prerequisite: string): CheckResult {
  return { name, ok: false, advice: `Not checked. Fix ${prerequisite} first.` };
}
