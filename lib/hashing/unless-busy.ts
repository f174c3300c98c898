import { type Attempt, auditRefusal } from "@/lib/audit/audit";
import type { Context } from "@/lib/context";
import type { Outcome } from "@/lib/outcome";

/** Wraps a whole step that hashes, so that "busy" is said before any try is taken. */
export async function unlessBusy<Result>(
  context: Context,
  attempt: Attempt,
  step: () => Promise<Outcome<Result>>,
): Promise<Outcome<Result>> {
  const place = context.hasher.takePlace();
  if (!place) return auditRefusal(context, attempt, { reason: "service.busy" });
  return step().finally(place.leave);
}
