import { type SQL, type SQLWrapper, sql } from "drizzle-orm";
import type { Queryable } from "./client";

/**
 * An insert, update or delete that has not been sent yet, without a `returning` clause.
 * The functions that make one are named `toDoSomething`.
 */
export type Write = SQLWrapper & {
  /** Runs once the write has been made, on the same pool or transaction. */
  afterwards?(db: Queryable, hasFirstWritten: boolean): void | Promise<void>;
};

/** For use inside a later write of the same statement. */
export const hasFirstWritten: SQL = sql`exists (select from write_0)`;

/**
 * Sends the writes as one statement, so all of them happen or none does. They lock their rows in the order
 * given. None sees the rows of another, and no two may change the same row.
 * Answers whether the first one wrote a row, as that is where a caller puts a conditional update.
 */
export async function write(db: Queryable, ...given: (Write | false | undefined)[]): Promise<boolean> {
  const writes = given.filter((each) => each !== false && each !== undefined);
  if (writes.length === 0) return false;
  const parts = writes.map((each, at) => sql`${sql.raw(`write_${at}`)} as (${each.getSQL()} returning 1)`);
  // Postgres runs a write that nothing reads in no fixed order, so each is counted in turn.
  const counts = sql.raw(writes.map((_, at) => `(select count(*) from write_${at}) as count_${at}`).join());
  const [row] = await db.execute(sql`with ${sql.join(parts, sql`, `)} select ${counts}`);
  const hasWritten = Number(row?.count_0) > 0;
  await Promise.all(writes.map((each) => each.afterwards?.(db, hasWritten)));
  return hasWritten;
}
