import type { Config } from "@/lib/base/config/config";
import type { Services } from "@/lib/flows/context";
import { findEnrolment } from "@/lib/records/enrolments";

/** Whether step 1 leads straight to step 3. */
export async function maySkipQuestions(services: Services, accountId: string): Promise<boolean> {
  if (!isSkippingOn(services.config, services.now())) return false;
  return (await findEnrolment(services, accountId)) === undefined;
}

/** `skipUntil` is the last day, in UTC, on which it is. */
export function isSkippingOn({ questions: { whenMissing, skipUntil } }: Config, now: Date): boolean {
  return whenMissing === "skip" && !(skipUntil && now.toISOString().slice(0, 10) > skipUntil);
}
