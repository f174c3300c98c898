import { and, eq, gt } from "drizzle-orm";
import { passes } from "@/db/schema";
import { destinationsOf, maskDestination } from "@/lib/delivery/destinations";
import { auditStaff } from "@/lib/records/audit/staff";
import { findEnrolment } from "@/lib/records/enrolments";
import { findPauses, type Pause } from "@/lib/records/limits/pauses";
import type { Customer } from "@/lib/rules/customer";
import type { IdentityField } from "@/lib/rules/identity/fields";
import { findMissingFields } from "@/lib/rules/identity/fields";
import type { Channel } from "@/lib/rules/message";
import {
  type CustomerSummary,
  type Desk,
  type DeskOutcome,
  refuseAtDesk,
  subjectsOf,
  summaryOf,
} from "./customer";
import {
  addressesIn,
  type Delivery,
  type PastEvent,
  type PastRecovery,
  readDeliveries,
  readEvents,
  readRecoveries,
} from "./records";

export type History = CustomerSummary & {
  disabled: boolean;
  hasQuestions: boolean;
  /** Step 1 asks for these and the record lacks them, so nothing that is typed can match. */
  missingFields: IdentityField[];
  /** Where a code can go, masked as step 3 shows it. */
  destinations: { channel: Channel; to: string }[];
  passExpiresAt: Date | null;
  pauses: Pause[];
  recoveries: PastRecovery[];
  events: PastEvent[];
  deliveries: Delivery[];
};

export async function showHistory(desk: Desk, username: string): Promise<DeskOutcome<History>> {
  const event = "staff.history";
  const customer = await desk.directory.findByUsername(username);
  if (!customer) return refuseAtDesk(desk, { event }, "customer.unknown");
  const history = await readHistory(desk, customer);
  await auditStaff(desk, desk.staff, { event, accountId: customer.id }, "ok");
  return { ok: true, ...history };
}

export async function readHistory(desk: Desk, customer: Customer): Promise<History> {
  const events = await readEvents(desk, customer.id);
  const [pass] = await desk.db
    .select({ expiresAt: passes.expiresAt })
    .from(passes)
    .where(and(eq(passes.accountId, customer.id), gt(passes.expiresAt, desk.now())));
  return {
    ...summaryOf(customer),
    disabled: customer.disabled,
    hasQuestions: (await findEnrolment(desk, customer.id)) !== undefined,
    missingFields: findMissingFields(desk.config.identity, customer),
    destinations: destinationsOf(desk, customer).map((destination) => ({
      channel: destination.channel,
      to: maskDestination(destination),
    })),
    passExpiresAt: pass?.expiresAt ?? null,
    pauses: await findPauses(desk, { ...subjectsOf(customer), addresses: addressesIn(events) }),
    recoveries: await readRecoveries(desk, customer.id),
    events,
    deliveries: await readDeliveries(desk, customer.id),
  };
}
