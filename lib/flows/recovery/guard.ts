import { z } from "zod";
import type { Context } from "@/lib/flows/context";
import { type Attempt, audit } from "@/lib/records/audit/audit";
import { extendRecovery, findRecoveryById, type RecoveryRow } from "@/lib/records/recoveries";
import type { AuditOutcome } from "@/lib/rules/audit-events";
import type { Notice } from "@/lib/rules/notices";
import type { Outcome } from "@/lib/rules/outcome";
import { dueStep, isAhead, isOpen, type Step } from "@/lib/rules/steps";
import { type Recovery, type RecoveryState, readVerifiedState } from "./state";

export function attemptAt(step: Step, recovery: RecoveryRow | undefined): Attempt {
  return { event: `recovery.${step}`, accountId: recovery?.accountId, recoveryId: recovery?.id };
}

/** Skipping ahead is audited. Going back to a passed step is refused too, but is not worth an audit row. */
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

/** `formRecoveryId` is the recovery that the form was rendered for, so an old tab cannot act on a new one. */
export type StepPost = { step: Step; token: string | undefined; formRecoveryId: unknown };

/** Where to send a visitor whose post was not acted on, and what to tell them there. */
export type Detour = { dueStep: Step; notice?: Notice };

/** Every post to steps 2 to 4 comes through here. Unless the step is open, nothing runs. */
export async function submitStep(
  context: Context,
  { step, token, formRecoveryId }: StepPost,
  run: (recovery: Recovery) => Promise<Outcome>,
): Promise<Outcome | Detour> {
  const state = await readVerifiedState(context, token);
  const { stage, recovery } = state;
  if (!recovery || !isOpen(stage, step) || recovery.id !== formRecoveryId) {
    await audit(context, attemptAt(step, recovery), whyClosed(state, step));
    return findDetour(context, state, formRecoveryId);
  }
  const outcome = await run(recovery);
  // A refused try counts as activity, so it restarts the idle clock. A step that passes does that itself.
  if (!outcome.ok) await extendRecovery(context, recovery);
  return outcome;
}

export async function findDetour(
  context: Context,
  { stage, recovery, endReason }: RecoveryState<RecoveryRow>,
  formRecoveryId: unknown,
): Promise<Detour> {
  const detour = { dueStep: dueStep(stage) };
  // Step 1 finds an `endReason` for itself, and a form that names no recovery came from none of our pages.
  const formId = z.uuid().safeParse(formRecoveryId).data;
  if (endReason || !formId || formId === recovery?.id) return detour;
  if (recovery) return { ...detour, notice: "replaced" };

  const row = await findRecoveryById(context.db, formId);
  if (!row || row.expiresAt <= context.now()) return { ...detour, notice: "expired" };
  return { ...detour, notice: row.endedAt || row.step === "done" ? "ended" : "cookies" };
}

function whyClosed({ stage, endReason }: RecoveryState, step: Step): AuditOutcome {
  if (isOpen(stage, step)) return "form.stale";
  return endReason ?? (isAhead(stage, step) ? "step.skipped" : "step.repeated");
}
