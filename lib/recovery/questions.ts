import { audit, auditRefusal } from "@/lib/audit/audit";
import type { Context } from "@/lib/context";
import { giveBack, takeTries } from "@/lib/limits/limits";
import type { Outcome } from "@/lib/outcome";
import { type Enrolment, verifyAnswers } from "@/lib/questions/enrolment";
import { attemptAt } from "./gate";
import type { Recovery } from "./standing";
import { updateRecovery } from "./store";

/** Step 2. Tries belong to the account, so starting over brings no new ones. */
export async function answerQuestions(
  context: Context,
  recovery: Recovery,
  enrolment: Enrolment | undefined,
  answers: string[],
): Promise<Outcome> {
  const attempt = attemptAt("questions", recovery);
  const tries = await takeTries(context, [{ name: "wrongAnswersPerAccount", subject: recovery.accountId }]);
  if (!tries.ok) return auditRefusal(context, attempt, ...tries.problems);

  if (!(await verifyAnswers(context, enrolment, answers))) {
    return auditRefusal(context, attempt, { reason: "answers.wrong" });
  }

  await context.db.transaction(async (tx) => {
    const advanced = await updateRecovery(tx, { ...recovery, step: "questions" }, context.now(), {
      step: "send",
    });
    await audit(context, attempt, advanced ? "ok" : "step.repeated", tx);
    await giveBack(tx, tries.receipt);
  });
  return { ok: true };
}
