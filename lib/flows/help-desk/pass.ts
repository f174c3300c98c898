import { transaction } from "@/db/transaction";
import { auditStaff } from "@/lib/records/audit/staff";
import { issuePass } from "@/lib/records/passes";
import type { Customer } from "@/lib/rules/customer";
import { type CustomerSummary, type Desk, type DeskOutcome, refuseAtDesk, summaryOf } from "./customer";
import { type History, readHistory } from "./history";

/** What would stop the caller even with a pass. */
export type PassWarning = "fieldsMissing" | "paused" | "noAddress" | "noProvider" | "deliveryFailing";

export type GivenPass = CustomerSummary &
  Pick<History, "destinations"> & { pass: string; expiresAt: Date; warnings: PassWarning[] };

export async function givePass(desk: Desk, username: string): Promise<DeskOutcome<GivenPass>> {
  const event = "staff.pass";
  const customer = await desk.directory.findByUsername(username);
  if (!customer) return refuseAtDesk(desk, { event }, "customer.unknown");
  const action = { event, accountId: customer.id } as const;
  if (customer.disabled) return refuseAtDesk(desk, action, "customer.disabled");

  const history = await readHistory(desk, customer);
  const issued = await transaction(desk.db, async (tx) => {
    await auditStaff(desk, desk.staff, action, "ok", tx);
    return issuePass(desk, tx, customer.id);
  });
  const warnings = findWarnings(customer, history);
  return { ok: true, ...summaryOf(customer), ...issued, destinations: history.destinations, warnings };
}

function findWarnings(customer: Customer, history: History): PassWarning[] {
  const { missingFields, pauses, destinations, deliveries } = history;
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
