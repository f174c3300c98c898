import {
  createPool,
  type FieldPacket,
  type PoolConnection,
  type ResultSetHeader,
  type RowDataPacket,
} from "mysql2/promise";
import { bind } from "@/lib/base/config/sql-parameters";
import type { Driver, Run, Work } from "./driver";
import { explainRefusal, securityOptionsOf } from "./mysql-security";
import { scansInMysql } from "./scans";

const characterSetFaults = ["ER_CANT_AGGREGATE_2COLLATIONS", "ER_IMPOSSIBLE_STRING_CONVERSION"];
const zerofillFlag = 64;

export function openMysql(uri: string, timeoutSeconds: number): Driver {
  const pool = createPool({
    uri,
    ...securityOptionsOf(uri),
    connectionLimit: 10,
    connectTimeout: timeoutSeconds * 1000,
    dateStrings: true,
    supportBigNumbers: true,
    bigNumberStrings: true,
  });

  /** After any fault the connection is dropped, which also rolls back what it had begun. */
  async function borrow<Answer>(
    signal: AbortSignal,
    use: (connection: PoolConnection) => Promise<Answer>,
  ): Promise<Answer> {
    const connection = await pool.getConnection().catch(explainRefusal);
    const drop = (): void => connection.destroy();
    signal.addEventListener("abort", drop);
    try {
      signal.throwIfAborted();
      const answer = await use(connection);
      connection.release();
      return answer;
    } catch (fault) {
      drop();
      throw fault;
    } finally {
      signal.removeEventListener("abort", drop);
    }
  }

  return {
    // The usual collations ignore case, and lower() would keep the index from being used.
    matchUsername: "username = :username",
    tablesWithoutRollback: `select table_name as name from information_schema.tables
      join information_schema.engines using (engine) where table_schema = database() and transactions = 'NO'`,
    // Every character set holds ASCII, so with an ASCII value the error must come from the statement.
    isInvalidParameter: (fault, value) =>
      /\P{ASCII}/u.test(value) && characterSetFaults.includes((fault as NodeJS.ErrnoException).code ?? ""),
    scans: scansInMysql,
    read: (signal, work) => borrow(signal, (connection) => work(runOn(connection))),
    transact: (signal, work) => borrow(signal, (connection) => transactOn(connection, work)),
    close: () => pool.end().catch(() => {}),
  };
}

async function transactOn<Answer>(connection: PoolConnection, work: Work<Answer>): Promise<Answer> {
  await connection.beginTransaction();
  const answer = await work(runOn(connection));
  await connection.commit();
  return answer;
}

/** `execute` prepares on the server. `query` would splice the values into the text. */
function runOn(connection: PoolConnection): Run {
  return async (statement, values = {}) => {
    const [result, fields] = await connection.execute<RowDataPacket[] | ResultSetHeader>(
      ...bind(statement, values, () => "?"),
    );
    if (!Array.isArray(result)) return { rows: [], columns: [], touched: result.affectedRows };
    for (const row of result) restoreZeros(row, fields);
    return { rows: result, columns: fields.map(({ name }) => name), touched: result.length };
  };
}

/** A prepared statement gets a ZEROFILL column as a bare number, but in an account number the zeros count. */
function restoreZeros(row: RowDataPacket, fields: FieldPacket[]): void {
  for (const { name, flags, columnLength = 0 } of fields) {
    const isPadded = Number(flags) & zerofillFlag && /^\d+$/.test(row[name]);
    if (isPadded) row[name] = String(row[name]).padStart(columnLength, "0");
  }
}
