import type { PgDatabase } from "drizzle-orm/pg-core";
import { drizzle, type PostgresJsDatabase, type PostgresJsQueryResultHKT } from "drizzle-orm/postgres-js";
import postgres from "postgres";
import { isDirect, withPreparing } from "./prepared";
import { tlsOptionsOf } from "./tls";

export type Database = PostgresJsDatabase & { $client: postgres.Sql };

/** The pool, or an open transaction. */
export type Queryable = PgDatabase<PostgresJsQueryResultHKT>;

/** In seconds. The client enforces them, because a server that hangs would not. */
const deadlines = { queue_timeout: 5, query_timeout: 5, cancel_timeout: 1 };

/** A statement that is prepared while its table is empty would keep scanning that table once it is large. */
const indexFirstPlans = { enable_seqscan: "off", jit: "off" };

/**
 * When a prepared statement is cancelled while it waits for a table's lock, postgres.js sends it again, with no
 * deadline. So the server ends that wait.
 */
const lockDeadline = { lock_timeout: deadlines.query_timeout * 1000 };

/** The pool that serves customers. It prepares its statements, unless a pooler stands in the way. */
export async function connectForRequests(url: string): Promise<Database> {
  return connect(url, { prepare: await isDirect(url) });
}

/** `noDeadline` lets a query take as long as it needs: for work that no customer is waiting on. */
export function connect(
  url: string,
  { noDeadline = false, prepare = false, connections = 10 } = {},
): Database {
  const client = postgres(url, {
    ...tlsOptionsOf(url),
    max: connections,
    connect_timeout: 5,
    ...(noDeadline ? {} : deadlines),
    prepare,
    connection: prepare ? { ...indexFirstPlans, ...lockDeadline } : {},
    // The default waits up to 20 s between tries, which would keep customers waiting for a refusal.
    backoff: () => 0.1,
    onnotice: () => {},
  });
  return Object.assign(drizzle({ client: prepare ? withPreparing(client) : client }), { $client: client });
}
