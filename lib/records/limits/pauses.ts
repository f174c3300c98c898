import { and, gt, inArray, or, type SQL, sql } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { counters } from "@/db/schema";
import type { Write } from "@/db/write";
import type { BaseServices } from "@/lib/base/services";
import { looseUsername } from "@/lib/base/username";
import type { Customer } from "@/lib/rules/customer";
import { addressIndex, type CounterRows, countersOf, type LimitName, lockedInOrder } from "./limits";

/** A username and an id may be the same text, so a limit is looked up only under the kind that it counts. */
const countedBy: Record<LimitName, "username" | "account" | "address" | "staff"> = {
  mismatchesPerUsernameAndAddress: "username",
  mismatchesPerUsername: "username",
  mismatchesPerAddress: "address",
  wrongAnswersPerAccount: "account",
  wrongPassesPerAccount: "account",
  warningsPerAccount: "account",
  wrongAnswersBeforeWarning: "account",
  passRequestsPerAccount: "account",
  pauseLinksPerUsername: "username",
  pauseLinksPerAddress: "address",
  lookUpsPerAgent: "staff",
  passesPerAgent: "staff",
  // These two hold staff back, so lifting an account's pauses must not reach them.
  passesPerAccount: "staff",
  unpausesPerAccount: "staff",
  codesPerAccount: "account",
  textCodesPerAccount: "account",
  questionChangesPerAccount: "account",
  passwordChangesPerAccount: "account",
  wrongPasswordsPerUsernameAndAddress: "username",
  wrongPasswordsPerUsername: "username",
  wrongPasswordsPerAddress: "address",
};

const limitsOnChanges: LimitName[] = ["questionChangesPerAccount", "passwordChangesPerAccount"];

/** These decide what Regain sends. They pause no step of a recovery. */
const limitsOnMail: LimitName[] = [
  ...limitsOnChanges,
  "warningsPerAccount",
  "wrongAnswersBeforeWarning",
  "pauseLinksPerUsername",
  "pauseLinksPerAddress",
];

/** `addresses` are those that the account's attempts came from. */
export type Subjects = { accountId: string; usernames: string[]; addresses?: string[] };

export type Pause = {
  limit: LimitName;
  until: Date;
  /** Attempts that the pause has stopped. */
  turnedAway: number;
  /**
   * Null when the pause applies at every address, or at one that the account's attempts did not come from.
   */
  address: string | null;
  /** The pause applies to everyone at that address, so unpausing one account does not lift it. */
  isShared: boolean;
};

export async function findPauses(services: BaseServices, subjects: Subjects): Promise<Pause[]> {
  const networks = (subjects.addresses ?? []).map((address) => addressIndex(services, address));
  const shared = and(inArray(counters.subject, networks), inArray(counters.name, limitsOn("address")));
  const rows = await services.db
    .select()
    .from(counters)
    .where(and(or(ownCounters(services, subjects), shared), gt(counters.resetsAt, services.now())));
  return pausesAmong(services, subjects, rows);
}

/** Gives the account and its usernames all their tries again, and says which pauses that ended. */
export async function liftPauses(
  services: BaseServices,
  tx: Queryable,
  subjects: Subjects,
): Promise<Pause[]> {
  const rows = await tx
    .delete(counters)
    .where(lockedInOrder(ownCounters(services, subjects)))
    .returning();
  return pausesAmong(services, subjects, rows);
}

/**
 * Guesses at a forgotten password must not keep its owner from using the new one. Nor, after a reset, may
 * an intruder's changes keep the owner from undoing them.
 */
export function toLiftPausesForNewPassword(
  services: BaseServices,
  { id, username }: Customer,
  { isReset, ownsUsername }: { isReset: boolean; ownsUsername: boolean },
): Write {
  const signIn = countersOf(services, ownsUsername ? [looseUsername(username)] : [], [
    "wrongPasswordsPerUsername",
    "wrongPasswordsPerUsernameAndAddress",
  ]);
  const changes = isReset ? countersOf(services, [id], limitsOnChanges) : undefined;
  return sql`delete from ${counters} where ${lockedInOrder(or(signIn, changes))}`;
}

function ownCounters(services: BaseServices, { accountId, usernames }: Subjects): SQL | undefined {
  return or(
    countersOf(services, [accountId], limitsOn("account")),
    countersOf(services, usernames.map(looseUsername), limitsOn("username")),
  );
}

function limitsOn(kind: (typeof countedBy)[LimitName]): LimitName[] {
  return (Object.keys(countedBy) as LimitName[]).filter((name) => countedBy[name] === kind);
}

function pausesAmong(services: BaseServices, { addresses = [] }: Subjects, rows: CounterRows): Pause[] {
  const known = new Map(addresses.map((address) => [addressIndex(services, address), address]));
  const pauses = rows.flatMap(({ name, subject, address, count, turnedAway, resetsAt: until }) => {
    const limit = name as LimitName;
    const isUsedUp = count >= services.config.limits[limit].max && until > services.now();
    if (!isUsedUp || limitsOnMail.includes(limit)) return [];
    const isShared = countedBy[limit] === "address";
    return { limit, until, turnedAway, address: known.get(isShared ? subject : address) ?? null, isShared };
  });
  return pauses.toSorted((one, other) => other.until.getTime() - one.until.getTime());
}
