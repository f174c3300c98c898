import { getTableName, type SQL, sql } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import { customers, enrolments, inbox, installation, messages } from "@/db/schema";
import type { Purpose } from "@/lib/base/keys/keyring";

/** `owner` is the unique column whose value the seal is bound to. */
export type SealedColumn = { column: PgColumn; owner: PgColumn; purpose: Purpose };

/** Every encrypted column. One that is not listed here is missed by rotation and by the check at start. */
export const sealedColumns: SealedColumn[] = [
  { column: customers.sealedProfile, owner: customers.id, purpose: "profile" },
  { column: enrolments.sealedAnswers, owner: enrolments.accountId, purpose: "answers" },
  { column: messages.sealedBody, owner: messages.id, purpose: "message" },
  { column: inbox.sealedBody, owner: inbox.messageId, purpose: "message" },
  { column: installation.sealedIndexKey, owner: installation.id, purpose: "index" },
];

export function nameOf(column: PgColumn): string {
  return `${getTableName(column.table)}.${column.name}`;
}

export function keyIdOf(column: PgColumn): SQL<string> {
  return sql`split_part(${column}, '.', 1)`;
}
