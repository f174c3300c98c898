import { randomUUID } from "node:crypto";
import { eq } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { enrolments } from "@/db/schema";
import type { Foundation } from "@/lib/context";
import { foldText } from "@/lib/identity/text";
import { endRecoveriesOf } from "@/lib/recovery/store";

export type QuestionAndAnswer = { question: string; answer: string };

/**
 * One hash over all the answers, so that they cannot be cracked, or found wrong, one at a time.
 * The pepper is the seal around this record: unlike one mixed into the hash, it can be
 * rotated without asking the customer again.
 */
export type HashedAnswers = { questions: string[]; hash: string; normaliser: 1 };

export type Enrolment = HashedAnswers & { revision: string };

const fewestQuestions = 2;

export async function hashAnswers(
  { hasher }: Foundation,
  pairs: QuestionAndAnswer[],
): Promise<HashedAnswers> {
  const hash = await hasher.hash(joinAnswers(pairs.map((pair) => pair.answer)));
  return { questions: pairs.map((pair) => pair.question), hash, normaliser: 1 };
}

export function verifyAnswers(
  { hasher }: Foundation,
  enrolment: Enrolment | undefined,
  answers: string[],
): Promise<boolean> {
  return hasher.verify(enrolment?.hash, joinAnswers(answers));
}

export async function findEnrolment(
  { db, keys }: Foundation,
  accountId: string,
): Promise<Enrolment | undefined> {
  const [row] = await db.select().from(enrolments).where(eq(enrolments.accountId, accountId));
  if (!row) return undefined;
  const answers = keys.open<HashedAnswers>("answers", accountId, row.sealedAnswers);
  return answers.questions.length < fewestQuestions ? undefined : { ...answers, revision: row.revision };
}

export async function storeEnrolment(
  foundation: Foundation,
  tx: Queryable,
  accountId: string,
  answers: HashedAnswers,
  chosenAt: Date | null = null,
): Promise<void> {
  const values = {
    sealedAnswers: foundation.keys.seal("answers", accountId, answers),
    chosenAt,
    revision: randomUUID(),
  };
  await tx
    .insert(enrolments)
    .values({ accountId, ...values })
    .onConflictDoUpdate({ target: enrolments.accountId, set: values });
  await endRecoveriesOf(tx, accountId, foundation.now());
}

/** JSON keeps ["ab", "c"] apart from ["a", "bc"]. */
function joinAnswers(answers: string[]): string {
  return JSON.stringify(answers.map(foldText));
}
