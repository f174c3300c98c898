import { and, eq, gt, gte, inArray, or, type SQL, sql } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { counters } from "@/db/schema";
import { transaction } from "@/db/transaction";
import type { Config } from "@/lib/base/config/config";
import type { BaseContext, BaseServices } from "@/lib/base/services";
import { type Outcome, pausedFor, refuse } from "@/lib/rules/outcome";
import { addMinutes, secondsBetween } from "@/lib/rules/time";
import { networkOf } from "./network";

export type LimitName = Exclude<
  keyof Config["limits"],
  "textNoticesPerAccount" | "triesPerPauseLink" | "resendAfterSeconds" | "hashingQueue"
>;

/** What to count against: a username or an account, the client's address, or the pair. */
export type LimitKey = { name: LimitName; subject?: string; perAddress?: true };

export type CounterRows = (typeof counters.$inferSelect)[];

export type Tries = {
  /** The counters as this try left them. */
  counted: CounterRows;
  /** Most limits count failures, so a try that turns out right is refunded. */
  refund(tx?: Queryable): Promise<void>;
};

/**
 * Takes one try from every limit, or from none: a client that is already paused must not
 * use up the wider limit that it shares with the account's owner.
 * A window opens at the first try and lasts the limit's minutes.
 */
export async function takeTries(context: BaseContext, limitKeys: LimitKey[]): Promise<Outcome<Tries>> {
  const now = context.now();
  let exceeded: CounterRows = [];
  try {
    return await transaction(context.db, async (tx) => {
      const counted = await countTries(context, tx, limitKeys);
      exceeded = counted.filter((row) => row.count > context.config.limits[row.name as LimitName].max);
      return exceeded.length > 0
        ? tx.rollback()
        : { ok: true, counted, refund: (db = context.db) => refundTries(db, counted) };
    });
  } catch (fault) {
    if (exceeded.length === 0) throw fault;
  }
  // A paused attempt is refused before its account is known, so its audit row names none. This count is how
  // the help desk sees it.
  await context.db
    .update(counters)
    .set({ turnedAway: sql`${counters.turnedAway} + 1` })
    .where(lockedInOrder(inSameWindows(exceeded)));
  return refuse(pausedFor(Math.max(...exceeded.map((row) => secondsBetween(now, row.resetsAt)))));
}

/** Adds one to each counter, whatever its limit. */
export function countTries(context: BaseContext, db: Queryable, limitKeys: LimitKey[]): Promise<CounterRows> {
  const now = context.now();
  const windowIsOver = sql`${counters.resetsAt} <= ${now.toISOString()} or ${counters.count} = 0`;
  return db
    .insert(counters)
    .values(
      limitKeys
        .toSorted((a, b) => (a.name < b.name ? -1 : 1))
        .map((limitKey) => firstTry(context, limitKey, now)),
    )
    .onConflictDoUpdate({
      target: [counters.subject, counters.name, counters.address],
      set: {
        count: sql`case when ${windowIsOver} then 1 else ${counters.count} + 1 end`,
        turnedAway: sql`case when ${windowIsOver} then 0 else ${counters.turnedAway} end`,
        resetsAt: sql`case when ${windowIsOver} then excluded.resets_at else ${counters.resetsAt} end`,
      },
    })
    .returning();
}

/** Starts a pause, as a stranger's guesses would. For the demo. */
export async function exhaustTries(context: BaseContext, limitKey: LimitKey): Promise<void> {
  const row = {
    ...firstTry(context, limitKey, context.now()),
    count: context.config.limits[limitKey.name].max,
  };
  await context.db
    .insert(counters)
    .values(row)
    .onConflictDoUpdate({ target: [counters.subject, counters.name, counters.address], set: row });
}

/** How long `takeTries` would go on refusing. Zero if it would not. Takes no try. */
export async function secondsPaused(
  context: BaseContext,
  limitKeys: LimitKey[],
  db: Queryable = context.db,
): Promise<number> {
  const now = context.now();
  const usedUp = limitKeys.map((limitKey) =>
    and(
      isCounter(firstTry(context, limitKey, now)),
      gte(counters.count, context.config.limits[limitKey.name].max),
    ),
  );
  const rows = await db
    .select({ resetsAt: counters.resetsAt })
    .from(counters)
    .where(or(...usedUp));
  return Math.max(0, ...rows.map(({ resetsAt }) => secondsBetween(now, resetsAt)));
}

async function refundTries(db: Queryable, counted: CounterRows): Promise<void> {
  await db
    .update(counters)
    .set({ count: sql`${counters.count} - 1` })
    .where(lockedInOrder(and(inSameWindows(counted), gt(counters.count, 0))));
}

/** A fault tells a guesser nothing, so it costs no try. If the refund fails too, the first fault is thrown. */
export async function refundOnFault<Result>(
  refund: () => Promise<void>,
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (fault) {
    await refund().catch(() => undefined);
    throw fault;
  }
}

export function countersOf({ index }: BaseServices, subjects: string[], names: LimitName[]): SQL | undefined {
  const hashed = subjects.map((subject) => index("limit", subject));
  return and(inArray(counters.subject, hashed), inArray(counters.name, names));
}

export function addressIndex({ index }: BaseServices, address: string): string {
  return index("network", networkOf(address));
}

function firstTry(context: BaseContext, limitKey: LimitKey, now: Date): CounterRows[number] {
  const address = limitKey.perAddress ? addressIndex(context, context.address) : "";
  const key =
    limitKey.subject === undefined
      ? { subject: address, address: "" }
      : { subject: context.index("limit", limitKey.subject), address };
  return {
    ...key,
    name: limitKey.name,
    count: 1,
    turnedAway: 0,
    resetsAt: addMinutes(now, context.config.limits[limitKey.name].minutes),
  };
}

function isCounter({ subject, name, address }: CounterRows[number]): SQL | undefined {
  return and(eq(counters.subject, subject), eq(counters.name, name), eq(counters.address, address));
}

function inSameWindows(counted: CounterRows): SQL | undefined {
  return or(...counted.map((row) => and(isCounter(row), eq(counters.resetsAt, row.resetsAt))));
}

/** Every statement locks counters in the order of their names, so no two can deadlock. */
export function lockedInOrder(chosen: SQL | undefined): SQL {
  return sql`(subject, name, address) in (
    select subject, name, address from ${counters} where ${chosen} order by name collate "C", address for update)`;
}
