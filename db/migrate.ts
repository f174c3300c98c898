import { sql } from "drizzle-orm";
import { readMigrationFiles } from "drizzle-orm/migrator";
import { migrate as applyMigrations } from "drizzle-orm/postgres-js/migrator";
import type { Database, Queryable } from "./client";

export const migratedByAnotherBuild =
  "A newer or different build has migrated this database. Run that build, or a later one.";

/**
 * Instances that start together take turns. Lock and work share one transaction, so they hold
 * through PgBouncer, even when waiting instances have taken the rest of its pool.
 * False, with nothing applied, if another build has migrated the database.
 */
export async function migrate(db: Database, migrationsFolder: string): Promise<boolean> {
  return db.transaction(async (tx) => {
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext('regain migrations'))`);
    // Locking a table makes Postgres refresh its catalog cache, which the wait above may have left stale.
    await tx.execute(sql`select from pg_namespace limit 1`);
    if ((await compareMigrations(tx, migrationsFolder)).unknown > 0) return false;
    await applyMigrations(tx, {
      migrationsFolder,
      migrationsSchema: "regain",
      migrationsTable: "migrations",
    });
    return true;
  });
}

export async function isInstalled(db: Queryable): Promise<boolean> {
  return (await db.execute(sql`select where to_regclass('regain.migrations') is not null`)).length === 1;
}

/** Counts this build's migrations that the database lacks, and the database's that this build lacks. */
export async function compareMigrations(
  db: Queryable,
  migrationsFolder: string,
): Promise<{ pending: number; unknown: number }> {
  const shipped = readMigrationFiles({ migrationsFolder }).map(({ folderMillis }) => folderMillis);
  const rows = (await isInstalled(db)) ? await db.execute(sql`select created_at from regain.migrations`) : [];
  const applied = rows.map((row) => Number(row.created_at));
  return {
    pending: shipped.filter((migration) => !applied.includes(migration)).length,
    unknown: applied.filter((migration) => !shipped.includes(migration)).length,
  };
}
