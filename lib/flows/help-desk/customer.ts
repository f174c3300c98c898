import type { Services } from "@/lib/flows/context";
import { auditStaff, type Staff, type StaffAction, type StaffRefusal } from "@/lib/records/audit/staff";
import type { Subjects } from "@/lib/records/limits/pauses";
import type { Customer } from "@/lib/rules/customer";

/** The services, and who is asking. */
export type Desk = Services & { staff: Staff };

export type DeskRefusal = { ok: false; reason: Exclude<StaffRefusal, "file.refused"> };
export type DeskOutcome<Result> = ({ ok: true } & Result) | DeskRefusal;

/** All that staff are shown of the record itself. */
export type Named = { accountId: string; username: string };

export function nameOf({ id, username }: Customer): Named {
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
