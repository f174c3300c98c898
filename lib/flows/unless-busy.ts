import { type Attempt, auditRefusal } from "@/lib/records/audit/audit";
import type { Outcome } from "@/lib/rules/outcome";
import type { Context } from "./context";

/** Wraps a whole step that hashes, so that "busy" is said before any try is taken. */
export async function unlessBusy<Result>(
  context: Context,
  attempt: Attempt,
  step: () => Promise<Outcome<Result>>,
): Promise<Outcome<Result>> {
  // Anyone can post to the sign-in form, and a flood of those must leave room for recoveries.
  const entry = context.hasher.enterQueue(attempt.event === "signIn" ? 0.5 : 1);
  if (!entry) return auditRefusal(context, attempt, { reason: "service.busy" });
  return step().finally(entry.leave);
}
