import { TransactionRollbackError } from "drizzle-orm";
import { readMigrationFiles } from "drizzle-orm/migrator";
import type { Database } from "@/db/client";
import type { Foundation } from "@/lib/context";
import type { Finding } from "@/lib/directory/directory";
import { requireKeys } from "@/lib/keys/key-use";

export type Verdict = Omit<Finding, "name">;

/** The first with gen_random_uuid() built in. */
const oldestPostgres = 13;

export async function checkServer({ $client: sql }: Database): Promise<Verdict> {
  const [server] = await sql`
    select current_setting('server_version_num')::int / 10000 as version,
      current_setting('transaction_read_only')::boolean as is_read_only,
      has_database_privilege(current_database(), 'create') as may_create`;
  const { version, is_read_only: isReadOnly, may_create: mayCreate } = server ?? {};
  if (version < oldestPostgres) {
    return { ok: false, advice: `This is Postgres ${version}. Upgrade to ${oldestPostgres} or later.` };
  }
  if (isReadOnly) return { ok: false, advice: "It is read-only. Point DATABASE_URL at the primary." };
  if (!mayCreate) return { ok: false, advice: "Grant this user CREATE on the database, for migrations." };
  return { ok: true, advice: `Postgres ${version} answers.` };
}

export async function isInstalled({ $client: sql }: Database): Promise<boolean> {
  return (await sql`select where to_regclass('regain.migrations') is not null`).length === 1;
}

/** Pending ones are no fault, or this could not pass before a first start or an upgrade. */
export async function checkMigrations(db: Database, migrationsFolder: string): Promise<Verdict> {
  const shipped = readMigrationFiles({ migrationsFolder }).map(({ folderMillis }) => folderMillis);
  const rows = (await isInstalled(db)) ? await db.$client`select created_at from regain.migrations` : [];
  const applied = rows.map((row) => Number(row.created_at));
  if (applied.some((migration) => !shipped.includes(migration))) {
    const advice = "A newer or different build has migrated this database. Run that build, or a later one.";
    return { ok: false, advice };
  }
  const pending = shipped.filter((migration) => !applied.includes(migration)).length;
  return { ok: true, advice: pending ? `${pending} pending, for "regain start" to apply.` : "Up to date." };
}

/** The check that a start makes, less its tidying up. */
export async function checkKeys({ db, keys, now }: Foundation): Promise<Verdict> {
  if (!(await isInstalled(db))) return { ok: true, advice: "Nothing is stored yet." };
  try {
    await db.transaction(async (tx) => {
      await requireKeys(tx, keys, now());
      tx.rollback();
    });
  } catch (fault) {
    if (!(fault instanceof TransactionRollbackError)) throw fault;
  }
  return { ok: true, advice: "REGAIN_SECRET holds the key of all that is stored." };
}
