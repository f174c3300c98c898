import { is, TransactionRollbackError } from "drizzle-orm";
import { PgTransaction } from "drizzle-orm/pg-core";
import type { Database, Queryable } from "./client";

// Next loads this module once for each bundle, and a transaction can be handed from one to another.
const effectsKey = Symbol.for("regain.afterCommit");

type Transaction = Parameters<Parameters<Database["transaction"]>[0]>[0];

type WithEffects = Queryable & { [effectsKey]?: (() => void)[] };

/** Drizzle's transaction, which also runs what was handed to `afterCommit`. */
export async function transaction<Result>(
  db: Database,
  work: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  const effects: (() => void)[] = [];
  const result = await db.transaction((tx) => work(Object.assign(tx, { [effectsKey]: effects })));
  for (const effect of effects) effect();
  return result;
}

/** A transaction that is rolled back if its work answers false. */
export async function commitIf(db: Database, work: (tx: Transaction) => Promise<boolean>): Promise<boolean> {
  try {
    return await transaction(db, async (tx) => (await work(tx)) || tx.rollback());
  } catch (fault) {
    if (is(fault, TransactionRollbackError)) return false;
    throw fault;
  }
}

/** For what cannot be rolled back, such as a log line. Outside a transaction it runs at once. */
export function afterCommit(db: WithEffects, effect: () => void): void {
  const effects = db[effectsKey];
  if (effects) effects.push(effect);
  else if (!is(db, PgTransaction)) effect();
  else throw new Error("afterCommit needs a transaction that was started with transaction()");
}
