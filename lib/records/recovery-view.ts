import { and, desc, eq, sql } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { buildOnce } from "@/db/prepared";
import { customers, enrolments, messages, passRequests, recoveries } from "@/db/schema";
import { hashToken } from "@/lib/base/keys/token";
import type { EnrolmentRow } from "./enrolments";
import type { RecoveryRow } from "./recoveries";

/** A recovery, with all else that a page or a step asks Postgres about it. */
export type RecoveryView = RecoveryRow & {
  /** Null unless the built-in directory has the account. */
  customerRow: typeof customers.$inferSelect | null;
  enrolmentRow: EnrolmentRow | null;
  /** The message that carries the newest code. */
  latestCode: Pick<typeof messages.$inferSelect, "status" | "queuedAt"> | null;
  hasPassRequest: boolean;
};

const byTokenHash = buildOnce((db) => {
  // Not `limit`, which Drizzle sends as a parameter. Postgres would then plan the statement anew each time.
  const latestCode = db
    .selectDistinctOn([messages.recoveryId], { status: messages.status, queuedAt: messages.queuedAt })
    .from(messages)
    .where(and(eq(messages.recoveryId, recoveries.id), eq(messages.channel, recoveries.lastChannel)))
    .orderBy(messages.recoveryId, desc(messages.queuedAt))
    .as("latest_code");
  return db
    .select({
      row: recoveries,
      customerRow: customers,
      enrolmentRow: enrolments,
      latestCode: { status: latestCode.status, queuedAt: latestCode.queuedAt },
      hasPassRequest: sql<boolean>`${passRequests.id} is not null`,
    })
    .from(recoveries)
    .leftJoin(customers, eq(customers.id, recoveries.accountId))
    .leftJoin(enrolments, eq(enrolments.accountId, recoveries.accountId))
    .leftJoin(passRequests, eq(passRequests.accountId, recoveries.accountId))
    .leftJoinLateral(latestCode, sql`true`)
    .where(eq(recoveries.tokenHash, sql.placeholder("hash")))
    .prepare("recovery");
});

/** One statement, because every page and post of a recovery starts with it. */
export async function findRecoveryView(db: Queryable, token: string): Promise<RecoveryView | undefined> {
  const [found] = await byTokenHash(db).execute({ hash: hashToken(token) });
  if (!found) return undefined;
  const { row, ...related } = found;
  return { ...row, ...related };
}
