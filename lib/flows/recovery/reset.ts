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
 * Step 4. The policy is checked before the code, so that a weak password costs no try. The history is
 * checked after the code, so that a stranger cannot use it to test guesses at old passwords.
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
  // In a double click, the first request may have finished the reset. The second then finds the code used or
  // the password in the history, which must not be shown as an error.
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
  // The request that lost a race goes on to the last page too, which shows success only if there was one.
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
