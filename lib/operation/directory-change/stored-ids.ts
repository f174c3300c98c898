import { desc, getTableName, isNotNull, type SQL, sql } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import type { Queryable } from "@/db/client";
import { auditEvents, counters, directorySamples, enrolments, inbox } from "@/db/schema";
import { accountColumns } from "@/lib/flows/help-desk/erase";

const idColumns = [...accountColumns, auditEvents.accountId].filter(
  (column) => column.table !== directorySamples,
);

/** Leaves out the ids that Regain makes up. */
function isDirectoryId(column: PgColumn): SQL {
  return sql`${column} !~ '^(decoy|erased|former|sample-traffic):'`;
}

async function readIds(db: Queryable, column: PgColumn, limit: number): Promise<string[]> {
  const rows = await db.select({ id: column }).from(column.table).where(isDirectoryId(column)).limit(limit);
  return rows.map(({ id }) => String(id));
}

export async function hasStoredIds(db: Queryable): Promise<boolean> {
  for (const column of idColumns) if ((await readIds(db, column, 1)).length > 0) return true;
  return false;
}

/**
 * Up to `count` ids that have something stored. Half are the latest to enrol, because a site that began as a
 * copy of another differs from it only in its newer customers.
 */
export async function chooseStoredIds(db: Queryable, count: number): Promise<string[]> {
  const { accountId, chosenAt, revision } = enrolments;
  const latest = await db
    .select({ accountId })
    .from(enrolments)
    .where(isNotNull(chosenAt))
    .orderBy(desc(chosenAt))
    .limit(Math.ceil(count / 2));
  // A revision is a random UUID, so this order is a random draw.
  const drawn = await db.select({ accountId }).from(enrolments).orderBy(revision).limit(count);
  const ids = new Set([...latest, ...drawn].map((row) => row.accountId));
  for (const column of idColumns) {
    // Most tables hold several rows for an id.
    if (ids.size < count) for (const id of await readIds(db, column, count * 10)) ids.add(id);
  }
  return [...ids].slice(0, count);
}

export type Forgotten = {
  /** Rows by table. */
  deleted: Record<string, number>;
  /** Audit rows are kept, but their ids get a prefix, so that they do not show in a new customer's history. */
  auditRowsDetached: number;
};

export async function forgetStoredIds(tx: Queryable, now: Date): Promise<Forgotten> {
  const deleted: Record<string, number> = {};
  for (const table of [inbox, ...accountColumns.map((column) => column.table), counters]) {
    const { count } = await tx.delete(table);
    if (count > 0) deleted[getTableName(table)] = count;
  }
  const prefix = `former:${now.toISOString().slice(0, 10)}:`;
  const { count: auditRowsDetached } = await tx
    .update(auditEvents)
    .set({ accountId: sql`${prefix} || ${auditEvents.accountId}` })
    .where(isDirectoryId(auditEvents.accountId));
  return { deleted, auditRowsDetached };
}
