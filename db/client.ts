import type { PgDatabase } from "drizzle-orm/pg-core";
import { drizzle, type PostgresJsDatabase, type PostgresJsQueryResultHKT } from "drizzle-orm/postgres-js";
import postgres from "postgres";

export type Database = PostgresJsDatabase & { $client: postgres.Sql };

/** The pool, or an open transaction. */
export type Queryable = PgDatabase<PostgresJsQueryResultHKT>;

export function connect(url: string): Database {
  return drizzle(
    postgres(url, {
      max: 10,
      connect_timeout: 5,
      // PgBouncer in transaction mode cannot keep prepared statements.
      prepare: false,
      // The default waits up to 20 s between tries, which would keep customers waiting for a refusal.
      backoff: () => 0.1,
      onnotice: () => {},
    }),
  );
}
