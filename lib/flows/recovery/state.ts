import { write } from "@/db/write";
import { isOutside } from "@/lib/directory/directory";
import type { Services } from "@/lib/flows/context";
import { settleWrite } from "@/lib/flows/passwords/outside-write";
import { openEnrolment } from "@/lib/records/enrolments";
import { fingerprintOf } from "@/lib/records/fingerprint";
import { type RecoveryRow, toEndRecovery } from "@/lib/records/recoveries";
import { findRecoveryView, type RecoveryView } from "@/lib/records/recovery-view";
import type { Customer } from "@/lib/rules/customer";
import type { Stage } from "@/lib/rules/steps";
import { findDecoyCustomer, inEvenTime } from "./decoy";

export type Recovery = RecoveryView & { customer: Customer };

/** How far the holder of a token has come. Without a live recovery, they are at step 1. */
export type RecoveryState<Found extends RecoveryRow = Recovery> = {
  stage: Stage;
  recovery?: Found;
  /** Why the recovery that they had is over. */
  endReason?: "recovery.expired" | "recovery.ended";
};

/** Does not check the account. Enough to redirect by, but not to act on. */
export function readState(services: Services, token?: string): Promise<RecoveryState<RecoveryView>> {
  return inEvenTime(services, () => findState(services, token));
}

/** Also reads the account, and ends the recovery if the account has changed under it. */
export function readVerifiedState(services: Services, token?: string): Promise<RecoveryState> {
  return inEvenTime(services, () => verifyState(services, token));
}

async function findState(services: Services, token?: string): Promise<RecoveryState<RecoveryView>> {
  if (!token) return { stage: "identity" };
  const row = await findRecoveryView(services.db, token);
  // A token without a row is one whose recovery expired and was cleaned up.
  if (!row || row.expiresAt <= services.now()) {
    return { stage: "identity", endReason: row?.step === "done" ? undefined : "recovery.expired" };
  }
  if (row.endedAt) return { stage: "identity", endReason: "recovery.ended" };
  const isOutOfTries = row.step === "reset" && row.codeTries >= services.config.code.tries;
  return { stage: isOutOfTries ? "outOfTries" : row.step, recovery: row };
}

async function verifyState(services: Services, token?: string): Promise<RecoveryState> {
  const { recovery: row, stage, endReason } = await findState(services, token);
  if (!token || !row) return { stage, endReason };
  if (row.isDecoy) {
    return { stage, recovery: { ...row, customer: await findDecoyCustomer(services, row.accountId) } };
  }

  const customer = await findCustomer(services, row);
  if (customer && (row.step === "done" || isUnchanged(services, row, customer))) {
    return { stage, recovery: { ...row, customer } };
  }
  // This very recovery may have made the change, in another click or just before a crash.
  await settleWrite(services, row.accountId);
  const latest = await findRecoveryView(services.db, token);
  if (customer && latest?.step === "done") return { stage: "done", recovery: { ...latest, customer } };
  await write(services.db, toEndRecovery(token, services.now()));
  return { stage: "identity", endReason: "recovery.ended" };
}

async function findCustomer({ directory }: Services, row: RecoveryView): Promise<Customer | undefined> {
  if (isOutside(directory)) return directory.findById(row.accountId);
  return row.customerRow ? directory.openRow(row.customerRow) : undefined;
}

function isUnchanged(services: Services, row: RecoveryView, customer: Customer): boolean {
  if (customer.disabled || row.fingerprint !== fingerprintOf(services, customer)) return false;
  // Enrolling ends running recoveries, but misses one that step 1 is storing at that moment.
  return row.passedBy !== "skip" || openEnrolment(services, row.enrolmentRow) === undefined;
}
