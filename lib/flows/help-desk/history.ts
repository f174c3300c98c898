import { auditStaff } from "@/lib/records/audit/staff";
import type { Diagnosis } from "@/lib/rules/desk";
import { type AccountState, readAccountState } from "./account-state";
import { type Desk, type DeskOutcome, refuseAtDesk } from "./customer";
import { diagnose } from "./diagnosis";

export type History = AccountState & { diagnosis: Diagnosis };

export async function showHistory(desk: Desk, username: string): Promise<DeskOutcome<History>> {
  const event = "staff.history";
  const customer = await desk.directory.findByUsername(username);
  if (!customer) return refuseAtDesk(desk, { event }, "customer.unknown");
  const account = await readAccountState(desk, customer);
  await auditStaff(desk, desk.staff, { event, accountId: customer.id }, "ok");
  return { ok: true, ...account, diagnosis: diagnose(desk, account) };
}
