import { transaction } from "@/db/transaction";
import type { Context } from "@/lib/flows/context";
import { notifyEverywhere } from "@/lib/flows/notify";
import { countTries, takeTries } from "@/lib/records/limits/limits";
import type { Recovery } from "./state";

/** Counts a wrong set of answers, and warns the owner if it was the last try or one of many. */
export async function warnOfWrongAnswers(
  context: Context,
  recovery: Recovery,
  wasLastTry: boolean,
): Promise<void> {
  const { accountId: subject, customer, isDecoy } = recovery;
  if (isDecoy) {
    // As much work as for a real account, in a row that soon expires. A close spelling has the owner's id.
    await countTries(context, context.db, [{ name: "wrongAnswersPerAccount", subject: `decoy ${subject}` }]);
    return;
  }

  // A guesser can stay under the hourly limit for ever, so wrong answers are also counted over weeks.
  // The owner is warned at 10, 20, 40 and so on: that goes on telling them, without flooding them.
  const [counter] = await countTries(context, context.db, [{ name: "wrongAnswersBeforeWarning", subject }]);
  const doublings = Math.log2((counter?.count ?? 0) / context.config.limits.wrongAnswersBeforeWarning.max);
  if (!wasLastTry && !(doublings >= 0 && Number.isInteger(doublings))) return;

  if (!(await takeTries(context, [{ name: "warningsPerAccount", subject }])).ok) return;
  await transaction(context.db, (tx) => notifyEverywhere(context, tx, customer, { kind: "answers-failed" }));
}
