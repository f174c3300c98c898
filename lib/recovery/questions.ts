import { audit, auditRefusal } from "@/lib/audit/audit";
import type { Context } from "@/lib/context";
import { notifyEverywhere } from "@/lib/delivery/notify";
import { unlessBusy } from "@/lib/hashing/unless-busy";
import { findLanguage } from "@/lib/language/languages";
import { giveBack, takeTries } from "@/lib/limits/limits";
import type { Outcome } from "@/lib/outcome";
import { translateQuestion } from "@/lib/questions/catalogue";
import { type Enrolment, findEnrolment, verifyAnswers } from "@/lib/questions/enrolment";
import { decoyQuestions } from "./decoy";
import { attemptAt } from "./gate";
import type { Recovery } from "./standing";
import { updateRecovery } from "./store";

/** What step 2 asks, in the customer's language. Without an enrolment, no answers are right. */
export type Challenge = { questions: string[]; enrolment?: Enrolment };

export async function findChallenge(context: Context, recovery: Recovery): Promise<Challenge> {
  const enrolment = await findEnrolment(context, recovery.accountId);
  // Among decoys, "you have no questions" would confirm the match.
  const fallback =
    context.config.identity.onMismatch === "decoy" ? decoyQuestions(context, recovery.accountId) : [];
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

    if (!(await verifyAnswers(context, enrolment, answers)) || recovery.isDecoy) {
      const refusal = await auditRefusal(context, attempt, { reason: "answers.wrong" });
      const wasLastTry = tries.receipt[0]?.count === context.config.limits.wrongAnswersPerAccount.max;
      // Not awaited: a decoy has no owner to warn, and the difference in time would show it.
      if (wasLastTry)
        warnOwner(context, recovery).catch((fault) => context.log.error({ fault }, "warning failed"));
      return refusal;
    }

    await context.db.transaction(async (tx) => {
      const advanced = await updateRecovery(tx, { ...recovery, step: "questions" }, context.now(), {
        step: "send",
      });
      await Promise.all([
        audit(context, attempt, advanced ? "ok" : "step.repeated", tx),
        giveBack(tx, tries.receipt),
      ]);
    });
    return { ok: true };
  });
}

async function warnOwner(context: Context, { accountId, customer }: Recovery): Promise<void> {
  const turn = await takeTries(context, [{ name: "warningsPerAccount", subject: accountId }]);
  if (!turn.ok) return;
  // Whoever was guessing chose the language of this recovery, so the one on file comes first.
  const language = findLanguage(customer.language, context.config.languages) ?? context.language;
  await context.db.transaction((tx) =>
    notifyEverywhere({ ...context, language }, tx, customer, { kind: "answers-failed" }),
  );
}
