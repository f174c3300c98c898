import { type Attempt, auditRefusal } from "@/lib/records/audit/audit";
import type { Outcome } from "@/lib/rules/outcome";
import type { Context } from "./context";

/** Wraps a whole step that hashes, so that "busy" is said before any try is taken. */
export async function unlessBusy<Result>(
  context: Context,
  attempt: Attempt,
  step: () => Promise<Outcome<Result>>,
): Promise<Outcome<Result>> {
  const entry = context.hasher.enterQueue();
  if (!entry) return auditRefusal(context, attempt, { reason: "service.busy" });
  return step().finally(entry.leave);
}
