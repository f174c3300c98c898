import type { Context } from "@/lib/flows/context";
import { findPasswordProblems, type NewPassword } from "@/lib/flows/passwords/new-password";
import { replacePassword } from "@/lib/flows/passwords/replace-password";
import { unlessBusy } from "@/lib/flows/unless-busy";
import { audit, auditRefusal } from "@/lib/records/audit/audit";
import { type Comparison, tryCode } from "@/lib/records/codes";
import { wasUsedBefore } from "@/lib/records/password-history";
import { isAtSameStep, lockRecovery } from "@/lib/records/recoveries";
import type { Outcome, Problem } from "@/lib/rules/outcome";
import { attemptAt } from "./guard";
import type { Recovery } from "./state";

type Typed = NewPassword & { code: string };

export const noTriesLeft: Problem = { reason: "limit.reached", values: { unit: "restart", wait: 0 } };

/**
 * Step 4. The order matters: the policy comes before the code, so that its refusals cost no try,
 * and the history comes after, or it would confirm a stranger's guesses at old passwords.
 */
export async function resetPassword(context: Context, recovery: Recovery, typed: Typed): Promise<Outcome> {
  const attempt = attemptAt("reset", recovery);
  const problems = await findPasswordProblems(context, recovery.customer, typed);
  if (problems.length > 0) return auditRefusal(context, attempt, ...problems);
  return unlessBusy(context, attempt, () => redeemCode(context, recovery, typed));
}

async function redeemCode(context: Context, recovery: Recovery, typed: Typed): Promise<Outcome> {
  const attempt = attemptAt("reset", recovery);
  const problem = await checkCodeThenHistory(context, recovery, typed);
  // A first click that finished meanwhile has closed the code and put this password in the history.
  if (problem && (await isAtSameStep(context.db, recovery, context.now()))) {
    return auditRefusal(context, attempt, problem);
  }

  const outcome = problem
    ? undefined
    : await replacePassword(context, {
        customer: recovery.customer,
        password: typed.password,
        attempt,
        isPermitted: (tx) => lockRecovery(tx, recovery, context.now()),
      });
  if (outcome?.ok === false) return auditRefusal(context, attempt, ...outcome.problems);
  // The loser of a race is sent on too: the last page's own guard tells a finished recovery from an ended one.
  if (!outcome?.replaced) await audit(context, attempt, "step.repeated");
  return { ok: true };
}

async function checkCodeThenHistory(
  context: Context,
  recovery: Recovery,
  typed: Typed,
): Promise<Problem | undefined> {
  const comparison = await tryCode(context, recovery.id, typed.code);
  if (comparison.verdict !== "right") return explain(comparison);
  const isReused = await wasUsedBefore(context, recovery.customer, typed.password);
  return isReused ? { reason: "password.reused", field: "password" } : undefined;
}

function explain(comparison: Comparison): Problem {
  if (comparison.verdict === "wrong") {
    return { reason: "code.wrong", field: "code", values: { triesLeft: comparison.triesLeft } };
  }
  return comparison.verdict === "expired" ? { reason: "code.expired", field: "code" } : noTriesLeft;
}
