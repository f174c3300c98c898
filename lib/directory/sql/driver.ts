import { SetupError } from "@/lib/base/config/setup-error";
import type { Values } from "@/lib/base/config/sql-parameters";
import type { StoreRecord } from "../record";

/** `touched` counts the rows that a write matched. */
export type Result = { rows: StoreRecord[]; columns: string[]; touched: number };

export type Run = (statement: string, values?: Values) => Promise<Result>;

export type Work<Answer> = (run: Run) => Promise<Answer>;

/** What differs between kinds of database. Once `signal` aborts, a driver starts no further statement. */
export type Driver = {
  /** A condition on :username that ignores case and can use an index. */
  matchUsername: string;
  /** Selects the `name` of each table that cannot roll back, where there are such tables. */
  tablesWithoutRollback?: string;
  /**
   * Whether the query failed only because the value does not fit its column's type, as "abc" for a numeric
   * id.
   */
  isInvalidParameter(fault: unknown, value: string): boolean;
  /** Whether this look-up by :username would read a whole table. Needs a transaction. */
  scans(run: Run, lookUp: string): Promise<boolean>;
  read<Answer>(signal: AbortSignal, work: Work<Answer>): Promise<Answer>;
  /** Commits if, and only after, `work` resolves. */
  transact<Answer>(signal: AbortSignal, work: Work<Answer>): Promise<Answer>;
  close(): Promise<void>;
};

export async function openDriver(url: string | undefined, timeoutSeconds: number): Promise<Driver> {
  if (!url) throw new SetupError("DIRECTORY_URL: is not set");
  const scheme = URL.parse(url)?.protocol ?? "";
  if (/^postgres(ql)?:$/.test(scheme)) return (await import("./postgres")).openPostgres(url, timeoutSeconds);
  if (/^(mysql|mariadb):$/.test(scheme)) return (await import("./mysql")).openMysql(url, timeoutSeconds);
  throw new SetupError(
    "DIRECTORY_URL: must be a postgres:// or mysql:// URL, with any symbols in its password percent-encoded",
  );
}

/** Rejects at the deadline even if the work ignores its signal, as it may when a server hangs. */
export function within<Answer>(
  seconds: number,
  work: (signal: AbortSignal) => Promise<Answer>,
): Promise<Answer> {
  const deadline = new AbortController();
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      deadline.abort(
        Object.assign(new Error(`no answer within ${seconds} s`), { code: "DIRECTORY_TIMEOUT" }),
      );
      reject(deadline.signal.reason);
    }, seconds * 1000);
    work(deadline.signal)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}
