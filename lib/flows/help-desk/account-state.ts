import { and, eq, gt } from "drizzle-orm";
import { passes } from "@/db/schema";
import { destinationsOf, maskDestination } from "@/lib/delivery/destinations";
import { maySkipQuestions } from "@/lib/flows/recovery/skip";
import { findEnrolment } from "@/lib/records/enrolments";
import { findPauses, type Pause } from "@/lib/records/limits/pauses";
import { findPassRequest, type PassRequest } from "@/lib/records/pass-requests";
import type { Customer } from "@/lib/rules/customer";
import type { FieldName } from "@/lib/rules/identity/fields";
import { findMissingFields } from "@/lib/rules/identity/fields";
import type { Channel } from "@/lib/rules/message";
import { type CustomerSummary, type Desk, subjectsOf, summaryOf } from "./customer";
import {
  addressesIn,
  type Delivery,
  type PastEvent,
  type PastRecovery,
  readDeliveries,
  readEvents,
  readRecoveries,
} from "./records";

export type AccountState = CustomerSummary & {
  disabled: boolean;
  hasQuestions: boolean;
  skipsQuestions: boolean;
  /** Step 1 asks for these and the record lacks them, so nothing that is typed can match. */
  missingFields: FieldName[];
  /** Where a code can go, masked as step 3 shows it. */
  destinations: { channel: Channel; to: string }[];
  passExpiresAt: Date | null;
  /** The customer's own request for a pass. `dueAt` is null until its warning has gone out. */
  passRequest: Pick<PassRequest, "stage" | "dueAt"> | null;
  pauses: Pause[];
  recoveries: PastRecovery[];
  events: PastEvent[];
  deliveries: Delivery[];
};

export async function readAccountState(desk: Desk, customer: Customer): Promise<AccountState> {
  const events = await readEvents(desk, customer.id);
  const [pass] = await desk.db
    .select({ expiresAt: passes.expiresAt })
    .from(passes)
    .where(and(eq(passes.accountId, customer.id), gt(passes.expiresAt, desk.now())));
  const request = await findPassRequest(desk, desk.db, customer);
  return {
    ...summaryOf(customer),
    disabled: customer.disabled,
    hasQuestions: (await findEnrolment(desk, customer.id)) !== undefined,
    skipsQuestions: await maySkipQuestions(desk, customer.id),
    missingFields: findMissingFields(desk.config.identity, customer),
    destinations: destinationsOf(desk, customer).map((destination) => ({
      channel: destination.channel,
      to: maskDestination(destination),
    })),
    passExpiresAt: pass?.expiresAt ?? null,
    passRequest: request ? { stage: request.stage, dueAt: request.dueAt } : null,
    pauses: await findPauses(desk, { ...subjectsOf(customer), addresses: addressesIn(events) }),
    recoveries: await readRecoveries(desk, customer.id),
    events,
    deliveries: await readDeliveries(desk, customer.id),
  };
}
