import type { Queryable } from "@/db/client";
import { auditEvents } from "@/db/schema";
import type { BaseServices } from "@/lib/base/services";

/** A name can be made up, so the operating-system user is recorded beside it. */
export type Staff = { actor: string; systemUser: string };

export type StaffAction = {
  event: `staff.${"history" | "unpause" | "pass" | "erase" | "audit" | "import"}`;
  accountId?: string;
};

export type StaffRefusal = "customer.unknown" | "customer.disabled" | "file.refused";

/** Given the action's transaction, the row is stored only if the action is. */
export async function auditStaff(
  base: BaseServices,
  staff: Staff,
  action: StaffAction,
  outcome: "ok" | StaffRefusal,
  db: Queryable = base.db,
): Promise<void> {
  await db.insert(auditEvents).values({ ...staff, ...action, outcome, at: base.now() });
}
