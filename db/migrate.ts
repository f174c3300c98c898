import { sql } from "drizzle-orm";
import { migrate as applyMigrations } from "drizzle-orm/postgres-js/migrator";
import type { Database } from "./client";

/** Instances that start together take turns. The lock is a transaction's, so it also holds through PgBouncer. */
export async function migrate(db: Database, migrationsFolder: string): Promise<void> {
  await db.transaction(async (lockHolder) => {
    await lockHolder.execute(sql`select pg_advisory_xact_lock(hashtext('regain migrations'))`);
    await applyMigrations(db, {
      migrationsFolder,
      migrationsSchema: "regain",
      migrationsTable: "migrations",
    });
  });
}
