import { afterCommit, type Queryable } from "@/db/client";
import { auditEvents } from "@/db/schema";
import type { Context } from "@/lib/context";
import { type Problem, type Reason, type Refusal, refuse } from "@/lib/outcome";
import type { Step } from "@/lib/recovery/steps";

export type AuditEvent =
  | `recovery.${Step | "pass" | "startOver"}`
  | `account.${"password" | "questions" | "link"}`
  | "signIn"
  | "signOut";

export type AuditOutcome = "ok" | "step.skipped" | "step.repeated" | Reason;

/** Ids only. There is no free text here, so nothing that a customer typed can reach the audit log. */
export type Attempt = { event: AuditEvent; accountId?: string; recoveryId?: string };

export async function audit(
  context: Context,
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
  context: Context,
  attempt: Attempt,
  ...problems: Problem[]
): Promise<Refusal> {
  await audit(context, attempt, problems[0]?.reason ?? "input.invalid");
  return refuse(...problems);
}
