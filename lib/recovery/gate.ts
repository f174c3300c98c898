import { type Attempt, audit } from "@/lib/audit/audit";
import type { Context } from "@/lib/context";
import type { Standing } from "./standing";
import { isAhead, isOpen, type Step } from "./steps";
import type { RecoveryRow } from "./store";

export function attemptAt(step: Step, recovery: RecoveryRow | undefined): Attempt {
  return { event: `recovery.${step}`, accountId: recovery?.accountId, recoveryId: recovery?.id };
}

/** Going back to a passed step is turned away too, but is not worth an audit row. */
export async function mayView(
  context: Context,
  standing: Standing<RecoveryRow>,
  step: Step,
): Promise<boolean> {
  if (isOpen(standing.stage, step)) return true;
  if (isAhead(standing.stage, step)) {
    await audit(context, attemptAt(step, standing.recovery), standing.lapse ?? "step.skipped");
  }
  return false;
}

/** `formRecoveryId` names the recovery that the form was drawn for, so an old tab cannot act on a newer one. */
export async function maySubmit(
  context: Context,
  standing: Standing,
  step: Step,
  formRecoveryId: unknown,
): Promise<boolean> {
  const objection = findObjection(standing, step, formRecoveryId);
  if (objection) await audit(context, attemptAt(step, standing.recovery), objection);
  return !objection;
}

function findObjection(
  { stage, recovery, lapse }: Standing,
  step: Step,
  formRecoveryId: unknown,
): Standing["lapse"] | "step.skipped" | "step.repeated" | "form.stale" {
  if (!isOpen(stage, step)) return lapse ?? (isAhead(stage, step) ? "step.skipped" : "step.repeated");
  return recovery && recovery.id === formRecoveryId ? undefined : "form.stale";
}
