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
  const { accountId, customer, isDecoy } = recovery;
  // A decoy is counted too, so that it is as much work. A close spelling has the owner's id, so it counts apart.
  const subject = isDecoy ? `decoy ${accountId}` : accountId;

  // A guesser can stay under the hourly limit for ever, so wrong answers are also counted over weeks.
  // The owner is warned at 10, 20, 40 and so on: that goes on telling them, without flooding them.
  const [counter] = await countTries(context, context.db, [{ name: "wrongAnswersBeforeWarning", subject }]);
  if (isDecoy) return;
  const doublings = Math.log2((counter?.count ?? 0) / context.config.limits.wrongAnswersBeforeWarning.max);
  if (!wasLastTry && !(doublings >= 0 && Number.isInteger(doublings))) return;

  if (!(await takeTries(context, [{ name: "warningsPerAccount", subject }])).ok) return;
  await transaction(context.db, (tx) => notifyEverywhere(context, tx, customer, { kind: "answers-failed" }));
}
