import { randomUUID } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import { and, eq, sql } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { buildOnce } from "@/db/prepared";
import { enrolments } from "@/db/schema";
import { write } from "@/db/write";
import type { BaseServices } from "@/lib/base/services";
import { foldText } from "@/lib/rules/identity/text";
import { toDeletePassRequest } from "./pass-requests";
import { toEndRecoveriesOf, withdrawEnrolOffers } from "./recoveries";
import { checkSeparately, type SeparateHashes } from "./separate-hashes";

export type QuestionAndAnswer = { question: string; answer: string };

/**
 * One hash over all the answers, so that they cannot be cracked, or found wrong, one at a time.
 * The record is stored encrypted, which does the job of a pepper. Unlike a pepper mixed into the hash,
 * that key can be rotated without asking the customer again.
 */
export type HashedAnswers = { questions: string[]; hash: string; normaliser: 1 };

/** `upgradedFrom` is a keyed hash of the imported hashes, so that importing them again changes nothing. */
export type StoredAnswers = (HashedAnswers & { upgradedFrom?: string }) | SeparateHashes;

export type Enrolment = StoredAnswers & { accountId: string; revision: string };

export type EnrolmentRow = typeof enrolments.$inferSelect;

const fewestQuestions = 2;

export async function hashAnswers(
  { hasher }: BaseServices,
  pairs: QuestionAndAnswer[],
): Promise<HashedAnswers> {
  const hash = await hasher.hash(joinAnswers(pairs.map((pair) => pair.answer)));
  return { questions: pairs.map((pair) => pair.question), hash, normaliser: 1 };
}

export async function verifyAnswers(
  base: BaseServices,
  enrolment: Enrolment | undefined,
  answers: string[],
): Promise<boolean> {
  if (!enrolment || "hash" in enrolment) return base.hasher.verify(enrolment?.hash, joinAnswers(answers));
  const { areRight, areWhole } = await checkSeparately(base.hasher, enrolment, answers);
  if (areRight && areWhole) await upgrade(base, enrolment, answers);
  return areRight;
}

/** The answers are the same, so the revision stays and no recovery ends. */
async function upgrade(
  base: BaseServices,
  { accountId, revision, questions, hashes }: Enrolment & SeparateHashes,
  answers: string[],
): Promise<void> {
  const pairs = questions.map((question, position) => ({ question, answer: answers[position] ?? "" }));
  const upgraded = { ...(await hashAnswers(base, pairs)), upgradedFrom: base.index(...hashes) };
  await base.db
    .update(enrolments)
    .set({ sealedAnswers: base.keys.seal("answers", accountId, upgraded) })
    .where(and(eq(enrolments.accountId, accountId), eq(enrolments.revision, revision)));
}

/** Whether the imported questions and answers are the ones already stored. */
export async function areSameAnswers(
  { hasher, index }: BaseServices,
  stored: StoredAnswers,
  given: QuestionAndAnswer[] | SeparateHashes,
): Promise<boolean> {
  const questions = Array.isArray(given) ? given.map((pair) => pair.question) : given.questions;
  if (!isDeepStrictEqual(stored.questions, questions)) return false;
  if (Array.isArray(given)) {
    return "hash" in stored && hasher.verify(stored.hash, joinAnswers(given.map((pair) => pair.answer)));
  }
  return ("hash" in stored ? stored.upgradedFrom : index(...stored.hashes)) === index(...given.hashes);
}

const byAccount = buildOnce((db) =>
  db
    .select()
    .from(enrolments)
    .where(eq(enrolments.accountId, sql.placeholder("accountId")))
    .prepare("enrolment"),
);

export async function findEnrolment(base: BaseServices, accountId: string): Promise<Enrolment | undefined> {
  const [row = null] = await byAccount(base.db).execute({ accountId });
  return openEnrolment(base, row);
}

export function openEnrolment({ keys }: BaseServices, row: EnrolmentRow | null): Enrolment | undefined {
  if (!row) return undefined;
  const { accountId } = row;
  const answers = keys.open<StoredAnswers>("answers", accountId, row.sealedAnswers);
  return answers.questions.length < fewestQuestions
    ? undefined
    : { ...answers, accountId, revision: row.revision };
}

export async function storeEnrolment(
  base: BaseServices,
  tx: Queryable,
  accountId: string,
  answers: HashedAnswers,
  chosenAt: Date | null = null,
): Promise<void> {
  const values = {
    sealedAnswers: base.keys.seal("answers", accountId, answers),
    chosenAt,
    revision: randomUUID(),
  };
  // A row with too few questions is no enrolment, but would be counted as one.
  if (answers.questions.length < fewestQuestions) {
    await tx.delete(enrolments).where(eq(enrolments.accountId, accountId));
  } else {
    await tx
      .insert(enrolments)
      .values({ accountId, ...values })
      .onConflictDoUpdate({ target: enrolments.accountId, set: values });
  }
  await Promise.all([
    write(tx, toEndRecoveriesOf(accountId, base.now())),
    withdrawEnrolOffers(tx, accountId),
    write(tx, toDeletePassRequest(accountId)),
  ]);
}

/** JSON keeps ["ab", "c"] apart from ["a", "bc"]. */
function joinAnswers(answers: string[]): string {
  return JSON.stringify(answers.map(foldText));
}
