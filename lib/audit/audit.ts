import type { Queryable } from "@/db/client";
import { auditEvents } from "@/db/schema";
import type { Context } from "@/lib/context";
import { type Problem, type Reason, type Refusal, refuse } from "@/lib/outcome";
import type { Step } from "@/lib/recovery/steps";

export type AuditEvent = `recovery.${Step}` | "recovery.startOver" | "signIn" | "signOut";

/** Ids only. There is no free text here, so nothing that a customer typed can reach the audit log. */
export type Attempt = { event: AuditEvent; accountId?: string; recoveryId?: string };

export async function audit(
  context: Context,
  attempt: Attempt,
  outcome: "ok" | "step.skipped" | "step.repeated" | Reason,
  db: Queryable = context.db,
): Promise<void> {
  await db.insert(auditEvents).values({ ...attempt, outcome, at: context.now(), address: context.address });
}

export async function auditRefusal(
  context: Context,
  attempt: Attempt,
  ...problems: Problem[]
): Promise<Refusal> {
  await audit(context, attempt, problems[0]?.reason ?? "input.invalid");
  return refuse(...problems);
}
