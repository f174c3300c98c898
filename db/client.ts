import type { PgDatabase } from "drizzle-orm/pg-core";
import { drizzle, type PostgresJsDatabase, type PostgresJsQueryResultHKT } from "drizzle-orm/postgres-js";
import postgres from "postgres";
import { isDirect, preparing } from "./prepared";

export type Database = PostgresJsDatabase & { $client: postgres.Sql };

/** The pool, or an open transaction. */
export type Queryable = PgDatabase<PostgresJsQueryResultHKT>;

/** In seconds. The client keeps them, because a server that hangs would not. */
const deadlines = { queue_timeout: 5, query_timeout: 5, cancel_timeout: 1 };

const awaitingCommit = new WeakMap<Queryable, (() => void)[]>();

/** A plan that was prepared while a table was empty must not go on scanning it as a flood fills it. */
const lastingPlans = { enable_seqscan: "off", jit: "off" };

/** The pool that serves customers. It prepares its statements, unless a pooler stands in the way. */
export async function connectForRequests(url: string): Promise<Database> {
  return connect(url, { prepare: await isDirect(url) });
}

/** A `patient` pool lets a query take as long as it needs: for work that no customer is waiting on. */
export function connect(url: string, { patient = false, prepare = false } = {}): Database {
  const client = postgres(url, {
    max: 10,
    connect_timeout: 5,
    ...(patient ? {} : deadlines),
    prepare,
    connection: prepare ? lastingPlans : {},
    // The default waits up to 20 s between tries, which would keep customers waiting for a refusal.
    backoff: () => 0.1,
    onnotice: () => {},
  });
  const db = drizzle(prepare ? preparing(client) : client);
  const transact = db.transaction.bind(db);
  db.transaction = async (work, config) => {
    const effects: (() => void)[] = [];
    const result = await transact((tx) => {
      awaitingCommit.set(tx, effects);
      return work(tx);
    }, config);
    for (const effect of effects) effect();
    return result;
  };
  return db;
}

/** For what cannot be rolled back, such as a log line. Outside a transaction it runs at once. */
export function afterCommit(db: Queryable, effect: () => void): void {
  const effects = awaitingCommit.get(db);
  if (effects) effects.push(effect);
  else effect();
}
