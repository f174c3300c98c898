import { randomUUID } from "node:crypto";
import { eq, getTableName, inArray, or, type SQL } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import type { Queryable } from "@/db/client";
import * as schema from "@/db/schema";
import { transaction } from "@/db/transaction";
import { isOutside } from "@/lib/directory/directory";
import { auditStaff } from "@/lib/records/audit/staff";
import { liftPauses } from "@/lib/records/limits/pauses";
import { lockPassword } from "@/lib/records/password-lock";
import { type Desk, type DeskOutcome, refuseAtDesk } from "./customer";

const { auditEvents, inbox, messages, recoveries } = schema;

/** Every column that holds an account's id, except the audit log's. Codes are deleted with their recovery. */
export const accountColumns: PgColumn[] = [
  schema.customers.id,
  schema.enrolments.accountId,
  schema.recoveries.accountId,
  schema.sessions.accountId,
  schema.passes.accountId,
  schema.passRequests.accountId,
  schema.pauseLinks.accountId,
  schema.passwordChanges.accountId,
  schema.passwordHistory.accountId,
  schema.passwordWrites.accountId,
  schema.messages.accountId,
  schema.simulatedFailures.accountId,
  schema.directorySamples.accountId,
];

export type Erasure = {
  /** Replaces the account's id in the erasure's own audit row. It is random, so it identifies nobody. */
  reference: string;
  /** Rows by table. */
  deleted: Record<string, number>;
  anonymised: number;
  remainsInDirectory: boolean;
};

export async function erase(
  desk: Desk,
  who: { username: string } | { id: string },
): Promise<DeskOutcome<Erasure>> {
  const { db, directory } = desk;
  const event = "staff.erase";
  const customer = await ("id" in who ? directory.findById(who.id) : directory.findByUsername(who.username));
  const accountId = customer?.id ?? ("id" in who && (await isKnown(db, who.id)) ? who.id : undefined);
  if (accountId === undefined) return refuseAtDesk(desk, { event }, "customer.unknown");

  const usernames = customer ? [customer.username] : [];
  const reference = `erased:${randomUUID()}`;
  const remainsInDirectory = isOutside(directory) && customer !== undefined;
  return transaction(db, async (tx) => {
    await lockPassword(tx, accountId);
    const deleted = await deleteRows(tx, accountId);
    await liftPauses(desk, tx, { accountId, usernames });
    const { count: anonymised } = await tx
      .update(auditEvents)
      .set({ accountId: null, recoveryId: null, address: null, ticket: null })
      .where(or(eq(auditEvents.accountId, accountId), isAuditedFor(tx, auditEvents.recoveryId, accountId)));
    await auditStaff(desk, desk.staff, { event, accountId: reference }, "ok", tx);
    return { ok: true, reference, deleted, anonymised, remainsInDirectory };
  });
}

async function isKnown(db: Queryable, accountId: string): Promise<boolean> {
  for (const column of [...accountColumns, auditEvents.accountId]) {
    if ((await db.$count(column.table, eq(column, accountId))) > 0) return true;
  }
  return false;
}

async function deleteRows(tx: Queryable, accountId: string): Promise<Record<string, number>> {
  const ownMessages = tx.select({ id: messages.id }).from(messages).where(eq(messages.accountId, accountId));
  const conditions: [PgColumn, SQL][] = [
    [inbox.messageId, inArray(inbox.messageId, ownMessages)],
    ...accountColumns.map((column): [PgColumn, SQL] => [column, eq(column, accountId)]),
    [recoveries.id, isAuditedFor(tx, recoveries.id, accountId)],
  ];
  const deleted: Record<string, number> = {};
  for (const [{ table }, condition] of conditions) {
    const { count } = await tx.delete(table).where(condition);
    const name = getTableName(table);
    if (count > 0) deleted[name] = (deleted[name] ?? 0) + count;
  }
  return deleted;
}

/**
 * A mistyped step 1 can start a decoy recovery, whose row has a made-up account id. Only the audit log ties
 * it to the account.
 */
function isAuditedFor(tx: Queryable, recoveryId: PgColumn, accountId: string): SQL {
  const audited = tx
    .select({ id: auditEvents.recoveryId })
    .from(auditEvents)
    .where(eq(auditEvents.accountId, accountId));
  return inArray(recoveryId, audited);
}
