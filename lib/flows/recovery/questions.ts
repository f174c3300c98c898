import { write } from "@/db/write";
import { translateQuestion } from "@/lib/base/catalogue";
import type { Context } from "@/lib/flows/context";
import { unlessBusy } from "@/lib/flows/unless-busy";
import { auditRefusal, toAudit } from "@/lib/records/audit/audit";
import { type Enrolment, openEnrolment, verifyAnswers } from "@/lib/records/enrolments";
import { refundOnFault, type Tries, takeTries } from "@/lib/records/limits/limits";
import { cancelPassRequest } from "@/lib/records/pass-requests";
import { toUpdateRecovery } from "@/lib/records/recoveries";
import type { Outcome } from "@/lib/rules/outcome";
import { decoyQuestions, hasDecoys } from "./decoy";
import { attemptAt } from "./guard";
import { warnOfWrongAnswers } from "./owner-warning";
import type { Recovery } from "./state";

/** What step 2 asks, in the customer's language. Without an enrolment, no answers are right. */
export type Challenge = { questions: string[]; enrolment?: Enrolment };

export function findChallenge(context: Context, recovery: Recovery): Challenge {
  const enrolment = openEnrolment(context, recovery.enrolmentRow);
  // With decoys on, "you have no questions" would tell a guesser that step 1 matched. So ask decoy questions.
  const fallback = hasDecoys(context) ? decoyQuestions(context, recovery.accountId) : [];
  const questions = enrolment?.questions ?? fallback;
  return {
    enrolment,
    questions: questions.map((question) => translateQuestion(context, question, context.language)),
  };
}

/** Step 2. Tries belong to the account, so starting over brings no new ones. */
export function answerQuestions(
  context: Context,
  recovery: Recovery,
  enrolment: Enrolment | undefined,
  answers: string[],
): Promise<Outcome> {
  const attempt = attemptAt("questions", recovery);
  return unlessBusy(context, attempt, async () => {
    const tries = await takeTries(context, [{ name: "wrongAnswersPerAccount", subject: recovery.accountId }]);
    if (!tries.ok) return auditRefusal(context, attempt, ...tries.problems);

    const areRight = await refundOnFault(tries.refund, () => verifyAnswers(context, enrolment, answers));
    if (!areRight || recovery.isDecoy) {
      const refusal = await auditRefusal(context, attempt, { reason: "answers.wrong" });
      const wasLastTry = tries.counted[0]?.count === context.config.limits.wrongAnswersPerAccount.max;
      // A decoy has no owner to warn. If the reply waited for the warning, its time would give decoys away.
      context.background.runAfterReply("warning", () => warnOfWrongAnswers(context, recovery, wasLastTry));
      return refusal;
    }

    await refundOnFault(tries.refund, () => passStep(context, recovery, tries));
    return { ok: true };
  });
}

async function passStep(context: Context, recovery: Recovery, tries: Tries): Promise<void> {
  // Whoever knows the answers needs no pass.
  if (recovery.hasPassRequest) await cancelPassRequest(context.db, recovery.accountId, context.now());
  await write(
    context.db,
    toUpdateRecovery(context, { ...recovery, step: "questions" }, { step: "send", passedBy: "answers" }),
    toAudit(context, attemptAt("questions", recovery), "ok", { otherwise: "step.repeated" }),
    tries.toRefund,
  );
}
