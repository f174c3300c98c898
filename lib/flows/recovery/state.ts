import type { Services } from "@/lib/flows/context";
import { settleWrite } from "@/lib/flows/passwords/outside-write";
import { findEnrolment } from "@/lib/records/enrolments";
import { fingerprintOf } from "@/lib/records/fingerprint";
import { endRecovery, findRecoveryRow, type RecoveryRow } from "@/lib/records/recoveries";
import type { Customer } from "@/lib/rules/customer";
import type { Stage } from "@/lib/rules/steps";
import { findDecoyCustomer } from "./decoy";

export type Recovery = RecoveryRow & { customer: Customer };

/** How far the holder of a token has come. Without a live recovery, they are at step 1. */
export type RecoveryState<Found extends RecoveryRow = Recovery> = {
  stage: Stage;
  recovery?: Found;
  /** Why the recovery that they had is over. */
  endReason?: "recovery.expired" | "recovery.ended";
};

/** Reads the row alone. Enough to redirect by, but not to act on. */
export async function readState(services: Services, token?: string): Promise<RecoveryState<RecoveryRow>> {
  if (!token) return { stage: "identity" };
  const row = await findRecoveryRow(services.db, token);
  // A token without a row is one whose recovery expired and was cleaned up.
  if (!row || row.expiresAt <= services.now()) {
    return { stage: "identity", endReason: row?.step === "done" ? undefined : "recovery.expired" };
  }
  if (row.endedAt) return { stage: "identity", endReason: "recovery.ended" };
  const isOutOfTries = row.step === "reset" && row.codeTries >= services.config.code.tries;
  return { stage: isOutOfTries ? "outOfTries" : row.step, recovery: row };
}

/** Also reads the account, and ends the recovery if the account has changed under it. */
export async function readVerifiedState(services: Services, token?: string): Promise<RecoveryState> {
  const { recovery: row, stage, endReason } = await readState(services, token);
  if (!token || !row) return { stage, endReason };
  if (row.isDecoy) {
    return { stage, recovery: { ...row, customer: await findDecoyCustomer(services, row.accountId) } };
  }

  const customer = await services.directory.findById(row.accountId);
  if (customer && (row.step === "done" || (await isUnchanged(services, row, customer)))) {
    return { stage, recovery: { ...row, customer } };
  }
  // This very recovery may have made the change, in another click or just before a crash.
  await settleWrite(services, row.accountId);
  const latest = await findRecoveryRow(services.db, token);
  if (customer && latest?.step === "done") return { stage: "done", recovery: { ...latest, customer } };
  await endRecovery(services.db, token, services.now());
  return { stage: "identity", endReason: "recovery.ended" };
}

async function isUnchanged(services: Services, row: RecoveryRow, customer: Customer): Promise<boolean> {
  if (customer.disabled || row.fingerprint !== fingerprintOf(services, customer)) return false;
  // Enrolling ends running recoveries, but misses one that step 1 is storing at that moment.
  return row.passedBy !== "skip" || (await findEnrolment(services, row.accountId)) === undefined;
}
