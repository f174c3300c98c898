import type { Queryable } from "@/db/client";
import { auditEvents } from "@/db/schema";
import type { BaseServices } from "@/lib/base/services";

/** Staff can give any name as `actor`, so the operating-system user is recorded too. */
export type Staff = { actor: string; systemUser: string };

export type StaffAction = {
  event: `staff.${"history" | "unpause" | "pass" | "erase" | "audit" | "import" | "directorySame" | "directoryNew"}`;
  accountId?: string;
};

export type StaffRefusal = "customer.unknown" | "customer.disabled" | "file.refused";

/** Pass the action's transaction as `db`, so that the row is stored only if the action commits. */
export async function auditStaff(
  base: BaseServices,
  staff: Staff,
  action: StaffAction,
  outcome: "ok" | StaffRefusal | `directory.${"contradicted" | "unchanged"}`,
  db: Queryable = base.db,
): Promise<void> {
  await db.insert(auditEvents).values({ ...staff, ...action, outcome, at: base.now() });
}
