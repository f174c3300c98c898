import type { Context } from "@/lib/flows/context";
import { type Attempt, audit } from "@/lib/records/audit/audit";
import type { RecoveryRow } from "@/lib/records/recoveries";
import { isAhead, isOpen, type Step } from "@/lib/rules/steps";
import type { RecoveryState } from "./state";

export function attemptAt(step: Step, recovery: RecoveryRow | undefined): Attempt {
  return { event: `recovery.${step}`, accountId: recovery?.accountId, recoveryId: recovery?.id };
}

/** Going back to a passed step is turned away too, but is not worth an audit row. */
export async function mayView(
  context: Context,
  state: RecoveryState<RecoveryRow>,
  step: Step,
): Promise<boolean> {
  if (isOpen(state.stage, step)) return true;
  if (isAhead(state.stage, step)) {
    await audit(context, attemptAt(step, state.recovery), state.endReason ?? "step.skipped");
  }
  return false;
}

/** `formRecoveryId` names the recovery that the form was drawn for, so an old tab cannot act on a newer one. */
export async function maySubmit(
  context: Context,
  state: RecoveryState,
  step: Step,
  formRecoveryId: unknown,
): Promise<boolean> {
  const objection = findObjection(state, step, formRecoveryId);
  if (objection) await audit(context, attemptAt(step, state.recovery), objection);
  return !objection;
}

function findObjection(
  { stage, recovery, endReason }: RecoveryState,
  step: Step,
  formRecoveryId: unknown,
): RecoveryState["endReason"] | "step.skipped" | "step.repeated" | "form.stale" {
  if (!isOpen(stage, step)) return endReason ?? (isAhead(stage, step) ? "step.skipped" : "step.repeated");
  return recovery && recovery.id === formRecoveryId ? undefined : "form.stale";
}
