import { sql } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { auditEvents } from "@/db/schema";
import { afterCommit } from "@/db/transaction";
import { hasFirstWritten, type Write, write } from "@/db/write";
import type { BaseContext } from "@/lib/base/services";
import type { AuditEvent, AuditOutcome } from "@/lib/rules/audit-events";
import { type Problem, type Refusal, refuse } from "@/lib/rules/outcome";

/** Ids only. There is no free text here, so nothing that a customer typed can reach the audit log. */
export type Attempt = { event: AuditEvent; accountId?: string; recoveryId?: string };

export async function audit(
  context: BaseContext,
  attempt: Attempt,
  outcome: AuditOutcome,
  db: Queryable = context.db,
): Promise<void> {
  await write(db, toAudit(context, attempt, outcome));
}

/** `otherwise` is the outcome if the statement's first write changes no row. */
export function toAudit(
  context: BaseContext,
  { event, accountId, recoveryId }: Attempt,
  outcome: AuditOutcome,
  { otherwise }: { otherwise?: AuditOutcome } = {},
): Write {
  const { address } = context;
  const stored = otherwise
    ? sql`case when ${hasFirstWritten} then ${outcome} else ${otherwise} end`
    : outcome;
  return {
    getSQL: () => sql`
      insert into ${auditEvents} (at, event, outcome, account_id, recovery_id, address)
      values (${context.now().toISOString()}, ${event}, ${stored}, ${accountId ?? null}, ${recoveryId ?? null},
        ${address})`,
    afterwards: (db, hasWritten) =>
      afterCommit(db, () => {
        const entry = {
          event,
          outcome: (!hasWritten && otherwise) || outcome,
          accountId,
          recoveryId,
          address,
        };
        context.log.info(entry, "attempt");
        context.metrics.countAttempt(event, entry.outcome);
      }),
  };
}

export async function auditRefusal(
  context: BaseContext,
  attempt: Attempt,
  ...problems: Problem[]
): Promise<Refusal> {
  await audit(context, attempt, problems[0]?.reason ?? "input.invalid");
  return refuse(...problems);
}
