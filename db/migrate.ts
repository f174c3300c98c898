import { setTimeout as pause } from "node:timers/promises";
import { sql } from "drizzle-orm";
import { readMigrationFiles } from "drizzle-orm/migrator";
import { migrate as applyMigrations } from "drizzle-orm/postgres-js/migrator";
import type { Database, Queryable } from "./client";

export const migratedByAnotherBuild =
  "A newer or different build has migrated this database. Run that build, or a later one.";

/** Less than the second after which Postgres looks for a deadlock, and might end the customer's transaction. */
const lockMilliseconds = 500;
/** Postgres's codes for a lock that was not had in time, and for a deadlock. */
const lockConflicts = ["55P03", "40P01"];

/**
 * False, with nothing applied, if another build has migrated the database.
 * An older instance may still be serving, and its requests lock tables in another order than a migration does.
 * So a migration that cannot get a lock lets go of the rest, and starts again.
 */
export async function migrate(db: Database, migrationsFolder: string): Promise<boolean> {
  for (;;) {
    try {
      return await migrateInTurn(db, migrationsFolder);
    } catch (fault) {
      const { cause } = fault as { cause?: { code?: string } };
      if (!lockConflicts.includes(cause?.code ?? "")) throw fault;
      await pause(lockMilliseconds);
    }
  }
}

/**
 * Instances that start together take turns. Lock and work share one transaction, so they hold
 * through PgBouncer, even when waiting instances have taken the rest of its pool.
 */
function migrateInTurn(db: Database, migrationsFolder: string): Promise<boolean> {
  return db.transaction(async (tx) => {
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext('regain migrations'))`);
    // Locking a table makes Postgres refresh its catalog cache, which the wait above may have left stale.
    await tx.execute(sql`select from pg_namespace limit 1`);
    if ((await compareMigrations(tx, migrationsFolder)).unknown > 0) return false;
    await tx.execute(sql.raw(`set local lock_timeout = ${lockMilliseconds}`));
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
