import { transaction } from "@/db/transaction";
import { auditStaff } from "@/lib/records/audit/staff";
import { findPauses, liftPauses, type Pause } from "@/lib/records/limits/pauses";
import {
  type CustomerSummary,
  type Desk,
  type DeskOutcome,
  refuseAtDesk,
  subjectsOf,
  summaryOf,
} from "./customer";
import { addressesIn, readEvents } from "./records";

export type Unpaused = CustomerSummary & { lifted: Pause[]; remaining: Pause[] };

export async function unpause(desk: Desk, username: string): Promise<DeskOutcome<Unpaused>> {
  const event = "staff.unpause";
  const customer = await desk.directory.findByUsername(username);
  if (!customer) return refuseAtDesk(desk, { event }, "customer.unknown");

  const addresses = addressesIn(await readEvents(desk, customer.id));
  const subjects = { ...subjectsOf(customer), addresses };
  const lifted = await transaction(desk.db, async (tx) => {
    await auditStaff(desk, desk.staff, { event, accountId: customer.id }, "ok", tx);
    return liftPauses(desk, tx, subjects);
  });
  return { ok: true, ...summaryOf(customer), lifted, remaining: await findPauses(desk, subjects) };
}
