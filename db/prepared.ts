import postgres from "postgres";
import type { Queryable } from "./client";

/** A pooler such as PgBouncer gives a process id of its own, and may not keep prepared statements. */
export async function isDirect(url: string): Promise<boolean> {
  await using sql = postgres(url, { max: 1, prepare: false, connect_timeout: 5 });
  const result = await sql`select pg_backend_pid() as pid`;
  return result[0]?.pid === result.state.pid;
}

/** Drizzle and pg-boss send everything through `unsafe`, which prepares nothing unless it is told to. */
export function preparing<Client extends postgres.Sql | postgres.TransactionSql>(client: Client): Client {
  const { unsafe, begin } = client as postgres.Sql;
  return Object.assign(client, {
    unsafe: (text: string, values: never[] = [], options?: object) =>
      unsafe(text, values, { prepare: values.length > 0, ...options }),
    begin: (work: (tx: postgres.TransactionSql) => unknown) => begin((tx) => work(preparing(tx))),
  });
}

/** Drizzle takes longer to write a simple query than Postgres takes to run it. */
export function writtenOnce<Query>(write: (db: Queryable) => Query): (db: Queryable) => Query {
  const written = new WeakMap<Queryable, Query>();
  return (db) => {
    const query = written.get(db) ?? write(db);
    written.set(db, query);
    return query;
  };
}
