import type { Queryable } from "@/db/client";
import { transaction } from "@/db/transaction";
import { addressesOnFile, destinationsOf } from "@/lib/delivery/destinations";
import { notifyEverywhere } from "@/lib/flows/notify";
import { auditStaff } from "@/lib/records/audit/staff";
import { issuePass } from "@/lib/records/passes";
import type { Customer } from "@/lib/rules/customer";
import { type AccountState, readAccountState } from "./account-state";
import { type CustomerSummary, type Desk, type DeskOutcome, refuseAtDesk, summaryOf } from "./customer";

/** What would stop the caller even with a pass. */
export type PassWarning = "fieldsMissing" | "paused" | "noAddress" | "noProvider" | "deliveryFailing";

export type GivenPass = CustomerSummary &
  Pick<AccountState, "destinations"> & { pass: string; expiresAt: Date; warnings: PassWarning[] };

export async function givePass(
  desk: Desk,
  username: string,
  ticket?: string,
): Promise<DeskOutcome<GivenPass>> {
  const event = "staff.pass";
  const customer = await desk.directory.findByUsername(username);
  if (!customer) return refuseAtDesk(desk, { event }, "customer.unknown");
  const action = { event, accountId: customer.id, ticket } as const;
  if (customer.disabled) return refuseAtDesk(desk, action, "customer.disabled");

  const account = await readAccountState(desk, customer);
  const issued = await transaction(desk.db, async (tx) => {
    await auditStaff(desk, desk.staff, action, "ok", tx);
    await tellOwner(desk, tx, customer);
    return issuePass(desk, tx, customer.id);
  });
  const warnings = findWarnings(customer, account);
  return { ok: true, ...summaryOf(customer), ...issued, destinations: account.destinations, warnings };
}

async function tellOwner(desk: Desk, tx: Queryable, customer: Customer): Promise<void> {
  const context = { ...desk, address: "", language: desk.config.languages[0] };
  // A subcommand may be run without the providers' settings. The server, which has them, does the sending.
  const reachable = destinationsOf(desk, customer);
  const destinations = reachable.length > 0 ? reachable : addressesOnFile(customer).slice(0, 1);
  await notifyEverywhere(context, tx, customer, { kind: "pass-issued" }, { destinations });
}

function findWarnings(customer: Customer, account: AccountState): PassWarning[] {
  const { missingFields, pauses, destinations, deliveries } = account;
  const warnings: PassWarning[] = [];
  if (missingFields.length > 0) warnings.push("fieldsMissing");
  // A pause on wrong answers or wrong passwords does not stop a customer who has a pass.
  if (pauses.some(({ limit }) => !/^(wrongAnswers|wrongPasswords|passRequests)/.test(limit)))
    warnings.push("paused");

  const latest = destinations.map(({ channel }) => deliveries.find((sent) => sent.channel === channel));
  if (!customer.email && !customer.phone) warnings.push("noAddress");
  else if (destinations.length === 0) warnings.push("noProvider");
  else if (latest.every((delivery) => delivery?.failure)) warnings.push("deliveryFailing");
  return warnings;
}

export const ticketRule = "one line of 1 to 64 characters";

export function isTicket(text: string): boolean {
  return /^[^\p{Cc}\p{Bidi_Control}]{1,64}$/u.test(text);
}
