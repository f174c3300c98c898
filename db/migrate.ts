import { sql } from "drizzle-orm";
import { migrate as applyMigrations } from "drizzle-orm/postgres-js/migrator";
import type { Database } from "./client";

/**
 * Instances that start together take turns. Lock and work share one transaction, so they hold
 * through PgBouncer, even when waiting instances have taken the rest of its pool.
 */
export async function migrate(db: Database, migrationsFolder: string): Promise<void> {
  await db.transaction(async (tx) => {
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext('regain migrations'))`);
    // Locking a table makes Postgres refresh its catalog cache, which the wait above may have left stale.
    await tx.execute(sql`select from pg_namespace limit 1`);
    await applyMigrations(tx, {
      migrationsFolder,
      migrationsSchema: "regain",
      migrationsTable: "migrations",
    });
  });
}
