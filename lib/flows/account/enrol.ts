import { eq } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { customers } from "@/db/schema";
import { transaction } from "@/db/transaction";
import { write } from "@/db/write";
import { catalogueOf } from "@/lib/base/catalogue";
import { toAnnounce } from "@/lib/flows/announce";
import type { Context } from "@/lib/flows/context";
import { notifyEverywhere } from "@/lib/flows/notify";
import { unlessBusy } from "@/lib/flows/unless-busy";
import { type Attempt, audit, auditRefusal } from "@/lib/records/audit/audit";
import { hashAnswers, type QuestionAndAnswer, storeEnrolment } from "@/lib/records/enrolments";
import { refundOnFault, takeTries } from "@/lib/records/limits/limits";
import { lockPassword } from "@/lib/records/password-lock";
import { endEnrolmentSessionsOf, lockSession } from "@/lib/records/sessions";
import type { Customer } from "@/lib/rules/customer";
import { foldText } from "@/lib/rules/identity/text";
import type { Outcome, Problem, Reason } from "@/lib/rules/outcome";
import { confirmPassword } from "./confirm-password";
import type { Session } from "./session";

type Typed = { pairs: QuestionAndAnswer[]; currentPassword?: string };

/**
 * Sets or replaces the questions. A session from a link is not asked for the password, and ends on success.
 */
export async function enrol(context: Context, session: Session, typed: Typed): Promise<Outcome> {
  const { customer, scope } = session;
  const attempt: Attempt = { event: "account.questions", accountId: customer.id };
  const problems = findChoiceProblems(context, customer, typed);
  if (problems.length > 0) return auditRefusal(context, attempt, ...problems);

  return unlessBusy(context, attempt, async () => {
    const unconfirmed =
      scope === "account" ? await confirmPassword(context, customer, typed.currentPassword ?? "") : [];
    if (unconfirmed.length > 0) return auditRefusal(context, attempt, ...unconfirmed);
    const tries = await takeTries(context, [{ name: "questionChangesPerAccount", subject: customer.id }]);
    if (!tries.ok) return auditRefusal(context, attempt, ...tries.problems);
    const problems = await refundOnFault(tries.refund, () => save(context, session, typed.pairs, attempt));
    return problems.length > 0 ? auditRefusal(context, attempt, ...problems) : { ok: true };
  });
}

async function save(
  context: Context,
  { customer, scope, token }: Session,
  pairs: QuestionAndAnswer[],
  attempt: Attempt,
): Promise<Problem[]> {
  const problems = scope === "account" ? [] : await findPasswordAmongAnswers(context, customer, pairs);
  if (problems.length > 0) return problems;

  const answers = await hashAnswers(context, pairs);
  return transaction(context.db, async (tx) => {
    await waitForPasswordChange(tx, customer.id);
    if (!(await lockSession(tx, token))) return [{ reason: "form.stale" }];
    await endEnrolmentSessionsOf(tx, customer.id);
    await storeEnrolment(context, tx, customer.id, answers, context.now());
    await audit(context, attempt, "ok", tx);
    await notifyEverywhere(context, tx, customer, { kind: "questions-changed" });
    await write(tx, toAnnounce(context, customer, "questions.enrolled"));
    return [];
  });
}

/**
 * A reset locks recoveries and then sessions, and enrolment locks them in the opposite order, so the two
 * could deadlock. To prevent that, enrolment first takes the lock that a reset starts with. There is one for
 * each kind of directory.
 */
async function waitForPasswordChange(tx: Queryable, accountId: string): Promise<void> {
  await lockPassword(tx, accountId);
  await tx.select({ id: customers.id }).from(customers).where(eq(customers.id, accountId)).for("update");
}

function findChoiceProblems(
  context: Context,
  customer: Customer,
  { pairs, currentPassword }: Typed,
): Problem[] {
  const offered = catalogueOf(context);

  function checkQuestion(question: string, earlier: QuestionAndAnswer[]): Reason | undefined {
    if (!offered.includes(question)) return "questions.missing";
    return earlier.some((pair) => pair.question === question) ? "questions.repeated" : undefined;
  }

  function checkAnswer(answer: string, earlier: QuestionAndAnswer[]): Reason | undefined {
    const isSameAs = (other = ""): boolean => foldText(other) === foldText(answer);
    if (isSameAs("")) return "answers.missing";
    if (isSameAs(customer.username)) return "answers.username";
    if (isSameAs(currentPassword)) return "answers.password";
    return earlier.some((pair) => isSameAs(pair.answer)) ? "answers.repeated" : undefined;
  }

  return pairs.flatMap(({ question, answer }, position) => {
    const earlier = pairs.slice(0, position);
    const reasons = { questions: checkQuestion(question, earlier), answers: checkAnswer(answer, earlier) };
    return Object.entries(reasons).flatMap(([name, reason]) =>
      reason ? { reason, field: `${name}.${position}`, values: { number: position + 1 } } : [],
    );
  });
}

/**
 * Someone with a link could use this check to test passwords, but only as often as they may change the
 * questions. It is skipped where Regain cannot read the hash: that directory would count each answer as a
 * failed sign-in, and could lock the account.
 */
async function findPasswordAmongAnswers(
  context: Context,
  customer: Customer,
  pairs: QuestionAndAnswer[],
): Promise<Problem[]> {
  if (!customer.passwordHash) return [];
  for (const [position, { answer }] of pairs.entries()) {
    if (await context.directory.verifyPassword(customer, answer))
      return [{ reason: "answers.password", field: `answers.${position}`, values: { number: position + 1 } }];
  }
  return [];
}
