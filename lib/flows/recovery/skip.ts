import type { Services } from "@/lib/flows/context";
import { findEnrolment } from "@/lib/records/enrolments";

/** Whether step 1 leads straight to step 3. `skipUntil` is the last day, in UTC, on which it does. */
export async function maySkipQuestions(services: Services, accountId: string): Promise<boolean> {
  const { whenMissing, skipUntil } = services.config.questions;
  if (whenMissing !== "skip") return false;
  if (skipUntil && services.now().toISOString().slice(0, 10) > skipUntil) return false;
  return (await findEnrolment(services, accountId)) === undefined;
}
