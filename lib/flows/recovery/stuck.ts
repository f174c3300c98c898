import { destinationsOf } from "@/lib/delivery/destinations";
import type { Context } from "@/lib/flows/context";
import { audit } from "@/lib/records/audit/audit";
import { findEnrolment } from "@/lib/records/enrolments";
import type { StuckReason } from "@/lib/rules/audit-events";
import type { Customer } from "@/lib/rules/customer";
import { findMissingFields } from "@/lib/rules/identity/fields";

/** `recoveryId` is set if step 1 matched. */
type Start = { customer: Customer | undefined; recoveryId?: string; skips?: boolean };

/**
 * Records what in their own record will stop this customer, so that they are not counted as having given up.
 * The work depends on the account, so a guesser could time it. It therefore starts after the reply, and is
 * scheduled for unknown usernames too.
 */
export function noteIfStuck(context: Context, start: Start): void {
  const triedAt = context.now();
  context.background.runAfterReply("noting a stuck customer", async () => {
    const attempt = {
      event: "recovery.stuck",
      accountId: start.customer?.id,
      recoveryId: start.recoveryId,
    } as const;
    for (const reason of await findObstacles(context, start)) {
      await audit({ ...context, now: () => triedAt }, attempt, reason);
    }
  });
}

async function findObstacles(
  context: Context,
  { customer, recoveryId, skips }: Start,
): Promise<StuckReason[]> {
  if (!customer || customer.disabled) return [];
  if (!recoveryId)
    return findMissingFields(context.config.identity, customer).length > 0 ? ["fact.missing"] : [];
  const obstacles: StuckReason[] = [];
  if (!skips && !(await findEnrolment(context, customer.id))) obstacles.push("questions.none");
  if (destinationsOf(context, customer).length === 0) obstacles.push("address.none");
  return obstacles;
}
