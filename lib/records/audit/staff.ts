import { and, count, countDistinct, desc, eq, gte, isNotNull, sql } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { auditEvents } from "@/db/schema";
import type { BaseServices } from "@/lib/base/services";
import type { PassesOfAgent } from "@/lib/rules/desk";

/** Staff can give any name as `actor`, so the operating-system user is recorded too. */
export type Staff = { actor: string; systemUser: string };

type StaffTask =
  | "history"
  | "unpause"
  | "pass"
  | "cancelPass"
  | "endRecovery"
  | "erase"
  | "audit"
  | "search"
  | "import"
  | "directorySame"
  | "directoryNew"
  | "signIn"
  | "signOut"
  | "page";

export type StaffAction = {
  event: `staff.${StaffTask}`;
  accountId?: string;
  ticket?: string;
};

export type StaffRefusal = "customer.unknown" | "customer.disabled" | "file.refused";

/** Pass the action's transaction as `db`, so that the row is stored only if the action commits. */
export async function auditStaff(
  base: BaseServices,
  staff: Staff,
  action: StaffAction,
  outcome:
    | "ok"
    | "limit.reached"
    | "role.missing"
    | StaffRefusal
    | `directory.${"contradicted" | "unchanged"}`,
  db: Queryable = base.db,
): Promise<void> {
  await db.insert(auditEvents).values({ ...staff, ...action, outcome, at: base.now() });
}

/** Most passes first. */
export async function countPassesByAgent({ reportDb }: BaseServices, since: Date): Promise<PassesOfAgent[]> {
  const { actor, at, event, outcome, accountId } = auditEvents;
  return reportDb
    .select({
      actor: sql<string>`${actor}`,
      passes: count(),
      customers: countDistinct(accountId),
      latest: sql`max(${at})`.mapWith(at),
    })
    .from(auditEvents)
    .where(and(isNotNull(actor), eq(event, "staff.pass"), eq(outcome, "ok"), gte(at, since)))
    .groupBy(actor)
    .orderBy(desc(count()), actor);
}
