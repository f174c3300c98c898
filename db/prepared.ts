import postgres from "postgres";
import type { Queryable } from "./client";
import { tlsOptionsOf } from "./tls";

/** False behind a pooler such as PgBouncer, which may lose prepared statements. A pooler reports a made-up process id. */
export async function isDirect(url: string): Promise<boolean> {
  await using sql = postgres(url, { ...tlsOptionsOf(url), max: 1, prepare: false, connect_timeout: 5 });
  const result = await sql`select pg_backend_pid() as pid`;
  return result[0]?.pid === result.state.pid;
}

/**
 * Drizzle sends every query through `unsafe`, which prepares nothing unless it is told to. This wraps
 * the members that Drizzle calls, and leaves the client itself as it is.
 */
export function withPreparing(client: postgres.Sql | postgres.TransactionSql): postgres.Sql {
  const { options, unsafe, begin, savepoint } = client as postgres.Sql & postgres.TransactionSql;
  type Work = (tx: postgres.Sql) => unknown;
  const wrapper = {
    options,
    unsafe: (text: string, values: never[] = []) => unsafe(text, values, { prepare: values.length > 0 }),
    begin: (work: Work) => begin((tx) => work(withPreparing(tx))),
    savepoint: (work: Work) => savepoint((tx) => work(withPreparing(tx))),
  };
  return wrapper as unknown as postgres.Sql;
}

/** Drizzle takes longer to build a simple query than Postgres takes to run it, so the built one is kept. */
export function buildOnce<Query>(build: (db: Queryable) => Query): (db: Queryable) => Query {
  const built = new WeakMap<Queryable, Query>();
  return (db) => {
    const query = built.get(db) ?? build(db);
    built.set(db, query);
    return query;
  };
}
