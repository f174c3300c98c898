import { and, count, eq, gt, isNotNull, lte, max, ne, sql } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { keyUses, passRequests } from "@/db/schema";
import { transaction } from "@/db/transaction";
import type { Keyring } from "@/lib/base/keys/keyring";
import type { BaseServices } from "@/lib/base/services";
import { passMinutes } from "@/lib/rules/pass-wait";
import { addMinutes } from "@/lib/rules/time";
import { neededAfterUseMinutes, recordEveryMinutes } from "./key-use";
import { keyIdOf, nameOf, type SealedColumn, sealedColumns } from "./sealed-columns";

export type OldKey = {
  id: string;
  /** Its place in REGAIN_SECRET, from 1. Null if it is not there. */
  position: number | null;
  needed: boolean;
  /** Values that are still sealed with it: in use during the run, or damaged. */
  sealedValues: number;
  /** When its last codes, passes and cookies expire. Null once they have. */
  neededUntil: Date | null;
};

export type Rotation = { newestKey: string; resealed: Record<string, number>; oldKeys: OldKey[] };

type Row = { owner: string; sealed: string };

/** Seals everything anew with the newest key. Each batch commits alone, so a broken run loses nothing. */
export async function rotate(base: BaseServices, batchSize = 500): Promise<Rotation> {
  const resealed: Record<string, number> = {};
  for (const place of sealedColumns) {
    // The second pass picks up the rows that were locked during the first.
    resealed[nameOf(place.column)] =
      (await resealColumn(base, place, batchSize)) + (await resealColumn(base, place, batchSize));
  }
  return { newestKey: base.keys.newestId, resealed, oldKeys: await describeOldKeys(base) };
}

async function resealColumn({ db, keys }: BaseServices, place: SealedColumn, size: number): Promise<number> {
  const { column, owner } = place;
  let total = 0;
  let after: string | undefined;
  do {
    after = await transaction(db, async (tx) => {
      const rows = await tx
        .select({ owner: sql<string>`${owner}::text`.as("owner"), sealed: sql<string>`${column}` })
        .from(column.table)
        .where(and(ne(keyIdOf(column), keys.newestId), after === undefined ? undefined : gt(owner, after)))
        .orderBy(owner)
        .limit(size)
        // It never waits for a row, so it cannot deadlock with a request.
        .for("no key update", { skipLocked: true });
      const renewed = rows.flatMap((row) => reseal(keys, place, row) ?? []);
      await store(tx, place, renewed);
      total += renewed.length;
      return rows.at(-1)?.owner;
    });
  } while (after !== undefined);
  return total;
}

/** A value that does not open is left as it is, and shows in the report. */
function reseal(keys: Keyring, { purpose }: SealedColumn, { owner, sealed }: Row): Row | undefined {
  try {
    return { owner, sealed: keys.seal(purpose, owner, keys.open(purpose, owner, sealed)) };
  } catch {
    return undefined;
  }
}

async function store(tx: Queryable, { column, owner }: SealedColumn, rows: Row[]): Promise<void> {
  if (rows.length === 0) return;
  const pairs = rows.map((row) => sql`(${row.owner}::${sql.raw(owner.getSQLType())}, ${row.sealed})`);
  await tx.execute(sql`
    update ${column.table} set ${sql.identifier(column.name)} = renewed.sealed
    from (values ${sql.join(pairs, sql`, `)}) as renewed (owner, sealed) where ${owner} = renewed.owner`);
}

async function describeOldKeys({ db, keys, now }: BaseServices): Promise<OldKey[]> {
  const left = new Map(keys.ids.slice(1).map((id) => [id, 0]));
  for (const { column } of sealedColumns) {
    const groups = await db
      .select({ id: keyIdOf(column), values: count() })
      .from(column.table)
      .where(ne(keyIdOf(column), keys.newestId))
      .groupBy(keyIdOf(column));
    for (const { id, values } of groups) left.set(id, (left.get(id) ?? 0) + values);
  }
  return Array.fromAsync(left, async ([id, sealedValues]) => {
    const [use] = await db.select().from(keyUses).where(eq(keyUses.keyId, id));
    const expiry = use && (await findLastExpiry(db, use.lastUsedAt));
    const neededUntil = expiry && expiry > now() ? expiry : null;
    const position = keys.ids.indexOf(id) + 1 || null;
    return { id, position, needed: sealedValues > 0 || neededUntil !== null, sealedValues, neededUntil };
  });
}

/** A pass that was sent after a wait lasts a day, and is kept as a digest under the key of that time. */
async function findLastExpiry(db: Queryable, lastUsedAt: Date): Promise<Date> {
  const latestPossible = addMinutes(lastUsedAt, recordEveryMinutes + passMinutes);
  const [pass] = await db
    .select({ expiresAt: max(passRequests.expiresAt) })
    .from(passRequests)
    .where(and(isNotNull(passRequests.digest), lte(passRequests.expiresAt, latestPossible)));
  const ofCodes = addMinutes(lastUsedAt, neededAfterUseMinutes);
  return pass?.expiresAt && pass.expiresAt > ofCodes ? pass.expiresAt : ofCodes;
}
