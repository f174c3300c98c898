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
    await applyMigrations(tx, {
      migrationsFolder,
      migrationsSchema: "regain",
      migrationsTable: "migrations",
    });
  });
}
