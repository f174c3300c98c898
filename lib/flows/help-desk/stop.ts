import type { Queryable } from "@/db/client";
import { transaction } from "@/db/transaction";
import { write } from "@/db/write";
import { auditStaff, type StaffAction } from "@/lib/records/audit/staff";
import { cancelPassRequest } from "@/lib/records/pass-requests";
import { toWithdrawPass } from "@/lib/records/passes";
import { toEndRecoveriesOf } from "@/lib/records/recoveries";
import { type CustomerSummary, type Desk, type DeskOutcome, refuseAtDesk, summaryOf } from "./customer";

/** Cancels a request for a pass, and any pass that is still unused. */
export function cancelPass(desk: Desk, username: string): Promise<DeskOutcome<CustomerSummary>> {
  return stop(desk, username, "staff.cancelPass", async (tx, accountId) => {
    await cancelPassRequest(tx, accountId, desk.now());
    await write(tx, toWithdrawPass(accountId));
  });
}

/** Ends every running recovery of the account, and their codes with them. */
export function endRecovery(desk: Desk, username: string): Promise<DeskOutcome<CustomerSummary>> {
  return stop(desk, username, "staff.endRecovery", (tx, accountId) =>
    write(tx, toEndRecoveriesOf(accountId, desk.now())),
  );
}

async function stop(
  desk: Desk,
  username: string,
  event: StaffAction["event"],
  act: (tx: Queryable, accountId: string) => Promise<unknown>,
): Promise<DeskOutcome<CustomerSummary>> {
  const customer = await desk.directory.findByUsername(username);
  if (!customer) return refuseAtDesk(desk, { event }, "customer.unknown");
  await transaction(desk.db, async (tx) => {
    await act(tx, customer.id);
    await auditStaff(desk, desk.staff, { event, accountId: customer.id }, "ok", tx);
  });
  return { ok: true, ...summaryOf(customer) };
}
