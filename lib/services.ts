import { connect, type Database } from "@/db/client";
import { migrate } from "@/db/migrate";
import type { Settings } from "@/lib/config/read-settings";
import { SetupError } from "@/lib/config/setup-error";
import type { Foundation, Services } from "@/lib/context";
import type { RenderEmail } from "@/lib/delivery/compose";
import { openOutbox } from "@/lib/delivery/outbox";
import { chooseProviders } from "@/lib/delivery/providers";
import { createBuiltInDirectory } from "@/lib/directory/built-in";
import { createHasher } from "@/lib/hashing/hasher";
import { openBlindIndex } from "@/lib/keys/blind-index";
import { createKeyring } from "@/lib/keys/keyring";
import { prepareWording } from "@/lib/language/wording";
import { createLog } from "@/lib/log";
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
  const db = connect(wiring.databaseUrl);
  try {
    await requireConnection(db);
    await migrate(db, wiring.migrationsFolder);
    const foundation = await layFoundation(wiring, db);
    const outbox = await openOutbox(foundation, { ...wiring, providers: chooseProviders(foundation) });
    return {
      ...foundation,
      outbox,
      directory: createBuiltInDirectory(foundation),
      checkPassword,
      async close() {
        await outbox.close();
        await db.$client.end({ timeout: 5 });
      },
    };
  } catch (fault) {
    await db.$client.end({ timeout: 0 });
    throw fault;
  }
}

async function layFoundation({ mode, env, config, secrets, now }: Wiring, db: Database): Promise<Foundation> {
  const keys = createKeyring(secrets);
  return {
    mode,
    env,
    config,
    db,
    keys,
    appUrl: new URL(env.APP_URL ?? `http://127.0.0.1:${env.PORT}`),
    index: await openBlindIndex(db, keys),
    hasher: await createHasher(config.limits.hashingQueue),
    wording: prepareWording(config),
    log: createLog(env.LOG_LEVEL ?? (mode === "production" ? "info" : "warn")),
    now: now ?? (() => new Date()),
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
