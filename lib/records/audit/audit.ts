import type { Queryable } from "@/db/client";
import { auditEvents } from "@/db/schema";
import { afterCommit } from "@/db/transaction";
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
  const { event, accountId, recoveryId } = attempt;
  const entry = { event, outcome, accountId, recoveryId, address: context.address };
  await db.insert(auditEvents).values({ ...entry, at: context.now() });
  afterCommit(db, () => {
    context.log.info(entry, "attempt");
    context.metrics.countAttempt(event, outcome);
  });
}

export async function auditRefusal(
  context: BaseContext,
  attempt: Attempt,
  ...problems: Problem[]
): Promise<Refusal> {
  await audit(context, attempt, problems[0]?.reason ?? "input.invalid");
  return refuse(...problems);
}
