import { connect, connectForRequests, type Database } from "@/db/client";
import { migrate, migratedByAnotherBuild } from "@/db/migrate";
import type { Settings } from "@/lib/config/read-settings";
import { SetupError } from "@/lib/config/setup-error";
import type { Foundation, Services } from "@/lib/context";
import type { RenderEmail } from "@/lib/delivery/compose";
import { openOutbox } from "@/lib/delivery/outbox";
import { chooseProviders } from "@/lib/delivery/providers";
import { isOutside } from "@/lib/directory/directory";
import { openDirectory } from "@/lib/directory/open";
import { createHasher } from "@/lib/hashing/hasher";
import { openBlindIndex } from "@/lib/keys/blind-index";
import { noteKeyUse, requireKeys } from "@/lib/keys/key-use";
import { createKeyring, type Keyring } from "@/lib/keys/keyring";
import { prepareWording } from "@/lib/language/wording";
import { createLog, standardStream } from "@/lib/log";
import { createMetrics } from "@/lib/operation/metrics";
import { checkPassword } from "@/lib/passwords/policy";

export type Wiring = Settings & {
  databaseUrl: string;
  secrets: string[];
  migrationsFolder: string;
  renderEmail: RenderEmail;
  now?: () => Date;
};

export type OpenServices = Services & { close(): Promise<void> };

export async function openServices(wiring: Wiring): Promise<OpenServices> {
  const { now = () => new Date() } = wiring;
  const keys = createKeyring(wiring.secrets);
  await prepareDatabase(wiring, keys, now);
  const db = wiring.isCommand
    ? connect(wiring.databaseUrl, { patient: true })
    : await connectForRequests(wiring.databaseUrl);
  try {
    const foundation = await layFoundation(wiring, { db, keys, now, index: await openBlindIndex(db, keys) });
    const directory = await openDirectory(foundation);
    const outbox = await openOutbox(foundation, { ...wiring, providers: chooseProviders(foundation) });
    return {
      ...foundation,
      outbox,
      directory,
      checkPassword,
      async close() {
        await outbox.close();
        if (isOutside(directory)) await directory.close();
        await db.$client.end({ timeout: 5 });
      },
    };
  } catch (fault) {
    await db.$client.end({ timeout: 0 });
    throw fault;
  }
}

/** On a pool of its own, because a migration may take longer than a request is allowed to. */
async function prepareDatabase(wiring: Wiring, keys: Keyring, now: () => Date): Promise<void> {
  const db = connect(wiring.databaseUrl, { patient: true });
  try {
    await requireConnection(db);
    const isMigrated = await migrate(db, wiring.migrationsFolder);
    if (!isMigrated) throw new SetupError(`DATABASE_URL: ${migratedByAnotherBuild}`);
    await requireKeys(db, keys, now());
    await noteKeyUse(db, keys, now());
  } finally {
    await db.$client.end({ timeout: 0 });
  }
}

/** Sends no query. */
export async function layFoundation(
  { mode, env, config, isCommand }: Settings,
  { db, keys, index, now }: Pick<Foundation, "db" | "keys" | "index" | "now">,
): Promise<Foundation> {
  const metrics = createMetrics(db, now);
  const { hashingQueue } = config.limits;
  const logLevel = env.LOG_LEVEL ?? (mode === "production" ? "info" : "warn");
  return {
    mode,
    env,
    config,
    db,
    keys,
    appUrl: new URL(env.APP_URL ?? `http://127.0.0.1:${env.PORT}`),
    index,
    hasher: metrics.watchHasher(await createHasher(hashingQueue), hashingQueue),
    wording: prepareWording(config),
    log: createLog(logLevel, standardStream(isCommand ? "error" : "output")),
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
