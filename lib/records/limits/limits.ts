import { and, inArray, type SQL, sql } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { counters } from "@/db/schema";
import { type Write, write } from "@/db/write";
import type { Config } from "@/lib/base/config/config";
import type { BaseContext, BaseServices } from "@/lib/base/services";
import { type Outcome, pausedFor, refuse } from "@/lib/rules/outcome";
import { addMinutes, secondsBetween } from "@/lib/rules/time";
import { networkOf } from "./network";

export type LimitName = Exclude<
  keyof Config["limits"],
  "textNoticesPerAccount" | "triesPerPauseLink" | "resendAfterSeconds" | "hashingQueue" | "waitingRequests"
>;

/** What to count against: a username or an account, the client's address, or the pair. */
export type LimitKey = { name: LimitName; subject?: string; perAddress?: true };

export type CounterRows = (typeof counters.$inferSelect)[];

const counterKey = [counters.subject, counters.name, counters.address];

export type Tries = {
  /** The counters as this try left them. */
  counted: CounterRows;
  /** Most limits count failures, so a try that turns out right is refunded. */
  refund(): Promise<void>;
  /** The same, to be sent with a step's other writes. */
  toRefund: Write;
};

/**
 * Takes one try from every limit, or from none: a client that is already paused must not
 * use up the wider limit that it shares with the account's owner.
 * A window opens at the first try and lasts the limit's minutes.
 */
export async function takeTries(context: BaseContext, limitKeys: LimitKey[]): Promise<Outcome<Tries>> {
  const now = context.now();
  const wanted = inLockOrder(context, limitKeys, now);
  const usedUp = areUsedUp(context, wanted, now);
  const counted = await takeWhereRoom(context, wanted, usedUp, now);
  const toRefund = toRefundTries(counted);
  const refund = async (): Promise<void> => void (await write(context.db, toRefund));
  if (counted.length === wanted.length) return { ok: true, counted, refund, toRefund };

  // A racing request took the last try of one limit, after this one had seen room in all.
  if (counted.length > 0) await refund();
  // A paused attempt is refused before its account is known, so its audit row names none. This count is how
  // the help desk sees it.
  const pauses = await context.db
    .update(counters)
    .set({ turnedAway: sql`${counters.turnedAway} + 1` })
    .where(lockedInOrder(usedUp))
    .returning();
  // The racing request has had its try refunded since.
  if (pauses.length === 0) return takeTries(context, limitKeys);
  return refuse(pausedFor(secondsUntilLast(pauses, now)));
}

/**
 * Takes nothing if a limit is seen to be used up. Each counter is checked again under its row's lock,
 * so that racing requests cannot pass its limit.
 */
function takeWhereRoom(
  context: BaseContext,
  wanted: CounterRows,
  usedUp: SQL,
  now: Date,
): Promise<CounterRows> {
  const rows = wanted.map(
    ({ subject, name, address, resetsAt }) =>
      sql`(${subject}, ${name}, ${address}, 1, 0, ${resetsAt.toISOString()}::timestamptz)`,
  );
  const maxima = wanted.map((row) => sql`when ${row.name} then ${maxOf(context, row)}::int`);
  const hasRoom = sql`${isWindowOver(now)} or counters.count < case counters.name ${sql.join(maxima, sql` `)} end`;
  return context.db
    .insert(counters)
    .select(
      sql`select * from (values ${sql.join(rows, sql`, `)}) as wanted
        where not exists (select from ${counters} where ${usedUp})`,
    )
    .onConflictDoUpdate({ target: counterKey, set: oneMoreTry(now), setWhere: hasRoom })
    .returning();
}

/** Adds one to each counter, whatever its limit. */
export function countTries(context: BaseContext, db: Queryable, limitKeys: LimitKey[]): Promise<CounterRows> {
  const now = context.now();
  return db
    .insert(counters)
    .values(inLockOrder(context, limitKeys, now))
    .onConflictDoUpdate({ target: counterKey, set: oneMoreTry(now) })
    .returning();
}

/** Starts a pause, as a stranger's guesses would. For the demo. */
export async function exhaustTries(context: BaseContext, limitKey: LimitKey): Promise<void> {
  const row = {
    ...firstTry(context, limitKey, context.now()),
    count: context.config.limits[limitKey.name].max,
  };
  await context.db.insert(counters).values(row).onConflictDoUpdate({ target: counterKey, set: row });
}

/** How long `takeTries` would go on refusing. Zero if it would not. Takes no try. */
export async function secondsPaused(
  context: BaseContext,
  limitKeys: LimitKey[],
  db: Queryable = context.db,
): Promise<number> {
  const now = context.now();
  const usedUp = areUsedUp(context, inLockOrder(context, limitKeys, now), now);
  return secondsUntilLast(await db.select().from(counters).where(usedUp), now);
}

function secondsUntilLast(pauses: CounterRows, now: Date): number {
  return Math.max(0, ...pauses.map(({ resetsAt }) => secondsBetween(now, resetsAt)));
}

/** A try from an earlier window is not given back to a later one. */
function toRefundTries(counted: CounterRows): Write {
  const inSameWindows = counted.map(
    (row) => sql`${isCounter(row)} and resets_at = ${row.resetsAt.toISOString()}`,
  );
  return sql`
    update ${counters} set count = count - 1
    where ${lockedInOrder(sql`count > 0 and (${sql.join(inSameWindows, sql` or `)})`)}`;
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

function inLockOrder(context: BaseContext, limitKeys: LimitKey[], now: Date): CounterRows {
  return limitKeys
    .toSorted((one, other) => (one.name < other.name ? -1 : 1))
    .map((limitKey) => firstTry(context, limitKey, now));
}

function oneMoreTry(now: Date): Record<"count" | "turnedAway" | "resetsAt", SQL> {
  const isOver = isWindowOver(now);
  return {
    count: sql`case when ${isOver} then 1 else counters.count + 1 end`,
    turnedAway: sql`case when ${isOver} then 0 else counters.turned_away end`,
    resetsAt: sql`case when ${isOver} then excluded.resets_at else counters.resets_at end`,
  };
}

function isWindowOver(now: Date): SQL {
  return sql`counters.resets_at <= ${now.toISOString()} or counters.count = 0`;
}

function areUsedUp(context: BaseContext, rows: CounterRows, now: Date): SQL {
  const each = rows.map((row) => sql`${isCounter(row)} and count >= ${maxOf(context, row)}`);
  return sql`resets_at > ${now.toISOString()} and (${sql.join(each, sql` or `)})`;
}

function maxOf({ config }: BaseServices, { name }: CounterRows[number]): number {
  return config.limits[name as LimitName].max;
}

function isCounter({ subject, name, address }: CounterRows[number]): SQL {
  return sql`subject = ${subject} and name = ${name} and address = ${address}`;
}

/** Every statement locks counters in the order of their names, so no two can deadlock. */
export function lockedInOrder(chosen: SQL | undefined): SQL {
  return sql`(subject, name, address) in (
    select subject, name, address from ${counters} where ${chosen} order by name collate "C", address for update)`;
}
