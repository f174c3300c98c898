import { TransactionRollbackError } from "drizzle-orm";
import type { Database } from "@/db/client";
import { compareMigrations, isInstalled, migratedByAnotherBuild } from "@/db/migrate";
import type { BaseServices } from "@/lib/base/services";
import type { CheckResult } from "@/lib/directory/directory";
import { requireKeys } from "@/lib/records/keys/key-use";

export type CheckStatus = Omit<CheckResult, "name"> & { stopsStart?: boolean };

/** The first version with gen_random_uuid() built in. */
const oldestPostgres = 13;

export async function checkServer({ $client: sql }: Database): Promise<CheckStatus> {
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

/** Pending migrations pass, because doctor is also run before a first start or an upgrade. */
export async function checkMigrations(db: Database, migrationsFolder: string): Promise<CheckStatus> {
  const { pending, unknown } = await compareMigrations(db, migrationsFolder);
  if (unknown > 0) return { ok: false, advice: migratedByAnotherBuild, stopsStart: true };
  return { ok: true, advice: pending ? `${pending} pending, for "regain start" to apply.` : "Up to date." };
}

/** Runs the same key check as `regain start`, and rolls back the clean-up that it does. */
export async function checkKeys({ db, keys, now }: BaseServices): Promise<CheckStatus> {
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
