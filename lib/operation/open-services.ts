import { connect, connectForRequests, type Database } from "@/db/client";
import { migrate, migratedByAnotherBuild } from "@/db/migrate";
import { withTlsFallback } from "@/db/tls";
import { createBackground } from "@/lib/base/background";
import type { Settings } from "@/lib/base/config/read-settings";
import { SetupError } from "@/lib/base/config/setup-error";
import { createHasher } from "@/lib/base/hashing/hasher";
import { createKeyring, type Keyring } from "@/lib/base/keys/keyring";
import { createLog, standardStream } from "@/lib/base/log";
import { createPasswordJudge } from "@/lib/base/password-policy/policy";
import type { BaseServices } from "@/lib/base/services";
import { prepareWording } from "@/lib/base/wording/wording";
import type { RenderEmail } from "@/lib/delivery/compose";
import { toDemoProviders } from "@/lib/delivery/demo/providers";
import { openOutbox } from "@/lib/delivery/outbox";
import { chooseProviders } from "@/lib/delivery/providers";
import { isOutside } from "@/lib/directory/directory";
import type { Services } from "@/lib/flows/context";
import { createMetrics } from "@/lib/operation/metrics";
import { openBlindIndex } from "@/lib/records/keys/blind-index";
import { recordKeyUse, requireKeys } from "@/lib/records/keys/key-use";
import { openDirectory } from "./open-directory";

export type ServiceOptions = Settings & {
  databaseUrl: string;
  secrets: string[];
  migrationsFolder: string;
  renderEmail: RenderEmail;
  now?: () => Date;
};

export type OpenServices = Services & { close(): Promise<void> };

export async function openServices(given: ServiceOptions): Promise<OpenServices> {
  const options = { ...given, databaseUrl: await withTlsFallback(given.databaseUrl) };
  const { now = () => new Date() } = options;
  const keys = createKeyring(options.secrets);
  await prepareDatabase(options, keys, now);
  const db = options.isCommand
    ? connect(options.databaseUrl, { noDeadline: true })
    : await connectForRequests(options.databaseUrl);
  const reportDb = connect(options.databaseUrl, { noDeadline: true, connections: 3 });
  try {
    const base = await createBaseServices(options, {
      db,
      reportDb,
      keys,
      now,
      index: await openBlindIndex(db, keys),
    });
    const directory = await openDirectory(base);
    const configured = chooseProviders(base);
    const providers = base.mode === "demo" ? toDemoProviders(base, configured) : configured;
    const outbox = await openOutbox(base, providers, options.renderEmail);
    return {
      ...base,
      outbox,
      directory,
      judgePassword: createPasswordJudge(base.config, base.wording),
      async close() {
        await base.background.finish();
        await outbox.close();
        if (isOutside(directory)) await directory.close();
        await Promise.all([db.$client.end({ timeout: 5 }), reportDb.$client.end({ timeout: 0 })]);
      },
    };
  } catch (fault) {
    await Promise.all([db.$client.end({ timeout: 0 }), reportDb.$client.end({ timeout: 0 })]);
    throw fault;
  }
}

/** On a pool of its own, because a migration may take longer than a request is allowed to. */
async function prepareDatabase(options: ServiceOptions, keys: Keyring, now: () => Date): Promise<void> {
  const db = connect(options.databaseUrl, { noDeadline: true });
  try {
    await requireConnection(db);
    const isMigrated = await migrate(db, options.migrationsFolder);
    if (!isMigrated) throw new SetupError(`DATABASE_URL: ${migratedByAnotherBuild}`);
    await requireKeys(db, keys, now());
    await recordKeyUse(db, keys, now());
  } finally {
    await db.$client.end({ timeout: 0 });
  }
}

/** Sends no query. */
export async function createBaseServices(
  { mode, env, config, isCommand }: Settings,
  { db, reportDb, keys, index, now }: Pick<BaseServices, "db" | "reportDb" | "keys" | "index" | "now">,
): Promise<BaseServices> {
  const metrics = createMetrics(reportDb, now);
  const { hashingQueue } = config.limits;
  const logLevel = env.LOG_LEVEL ?? (mode === "production" ? "info" : "warn");
  const log = createLog(logLevel, standardStream(isCommand ? "error" : "output"));
  return {
    mode,
    env,
    config,
    db,
    reportDb,
    keys,
    appUrl: new URL(env.APP_URL ?? `http://127.0.0.1:${env.PORT}`),
    index,
    hasher: metrics.watchHasher(await createHasher(hashingQueue), hashingQueue),
    wording: prepareWording(config),
    log,
    background: createBackground(log),
    metrics,
    shutdown: new AbortController(),
    now,
  };
}

async function requireConnection(db: Database): Promise<void> {
  try {
    await db.$client`select 1`;
  } catch (fault) {
    const { message, code } = fault as NodeJS.ErrnoException;
    throw new SetupError(`DATABASE_URL: cannot connect (${message || code})`);
  }
}
