import postgres from "postgres";
import { tlsOptionsOf, withTlsFallback } from "@/db/tls";
import { bind } from "@/lib/base/config/sql-parameters";
import type { Driver, Run } from "./driver";
import { scansInPostgres } from "./scans";

const [date, timestamp, timestamptz] = [1082, 1114, 1184];

export async function openPostgres(givenUrl: string, timeoutSeconds: number): Promise<Driver> {
  const url = await withTlsFallback(givenUrl);
  const sql = postgres(url, {
    ...tlsOptionsOf(url),
    max: 10,
    connect_timeout: timeoutSeconds,
    // Frees a connection whose `begin` or `commit` is never answered.
    query_timeout: timeoutSeconds,
    cancel_timeout: 1,
    prepare: false,
    backoff: () => 0.1,
    onnotice: () => {},
    // Dates stay text: as instants they would be a day early west of Greenwich.
    connection: { DateStyle: "ISO", application_name: "regain" },
    types: {
      date: { to: timestamptz, from: [date, timestamp, timestamptz], serialize: String, parse: String },
    },
  });

  function runOn(connection: Pick<postgres.Sql, "unsafe">, signal: AbortSignal): Run {
    return async (statement, values = {}) => {
      signal.throwIfAborted();
      const rows = await connection.unsafe(...bind(statement, values, (at) => `$${at}`)).signal(signal);
      return { rows, columns: rows.columns?.map(({ name }) => name) ?? [], touched: rows.count };
    };
  }

  return {
    matchUsername: "lower(username) = lower(:username)",
    // Class 22 is "data exception". Its context names a parameter ($1) only if the bad value was one.
    isInvalidParameter: (fault) =>
      fault instanceof postgres.PostgresError &&
      fault.code.startsWith("22") &&
      /\$\d/.test(fault.where ?? ""),
    scans: scansInPostgres,
    read: (signal, work) => work(runOn(sql, signal)),
    async transact(signal, work) {
      const { answer } = await sql
        .begin(async (tx) => ({ answer: await work(runOn(tx, signal)) }))
        .signal(signal);
      return answer;
    },
    close: () => sql.end({ timeout: 1 }),
  };
}
