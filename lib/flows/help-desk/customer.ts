import type { Services } from "@/lib/flows/context";
import { auditStaff, type Staff, type StaffAction, type StaffRefusal } from "@/lib/records/audit/staff";
import type { Subjects } from "@/lib/records/limits/pauses";
import type { Customer } from "@/lib/rules/customer";

/** The services, and the staff member who is using them. */
export type Desk = Services & { staff: Staff };

export type DeskRefusal = { ok: false; reason: Exclude<StaffRefusal, "file.refused"> };
export type DeskOutcome<Result> = ({ ok: true } & Result) | DeskRefusal;

/** The only fields of a customer's record that staff are shown. */
export type CustomerSummary = { accountId: string; username: string };

export function summaryOf({ id, username }: Customer): CustomerSummary {
  return { accountId: id, username };
}

export function subjectsOf({ id, username }: Customer): Subjects {
  return { accountId: id, usernames: [username] };
}

export async function refuseAtDesk(
  desk: Desk,
  action: StaffAction,
  reason: DeskRefusal["reason"],
): Promise<DeskRefusal> {
  await auditStaff(desk, desk.staff, action, reason);
  return { ok: false, reason };
}
