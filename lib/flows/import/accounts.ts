import { randomUUID } from "node:crypto";
import { sql } from "drizzle-orm";
import pLimit from "p-limit";
import type { Queryable } from "@/db/client";
import { customers } from "@/db/schema";
import { usernameIndex } from "@/lib/directory/built-in/directory";
import type { OutsideDirectory } from "@/lib/directory/directory";
import type { Services } from "@/lib/flows/context";
import type { Profile } from "@/lib/rules/customer";
import type { ImportProblem } from "./files/problem";
import type { CustomerRecord } from "./record";
import { chooseSpellings } from "./stored-spellings";

type StoredCustomer = {
  id: string;
  sealed_profile: string;
  password_hash: string | null;
  imported_hash_index: string | null;
  password_is_chosen: boolean;
  disabled: boolean;
};

/** The account that a record is about. */
export type Account = {
  record: CustomerRecord;
  id: string;
  usernameIndex?: string;
  /** The row's username finds this customer on file. */
  isKnownByName: boolean;
  stored?: StoredCustomer;
  /** The details on file: in the built-in directory before the import, or in the outside one. */
  profile?: Profile;
};

export type Match = Account | { problem: ImportProblem };

const lookupsAtOnce = 4;

export async function matchBuiltIn(
  services: Services,
  tx: Queryable,
  records: CustomerRecord[],
  claimed: Set<string>,
): Promise<Match[]> {
  const spellings = await chooseSpellings(services, tx, records, claimed);
  const keys = records.map(({ id }, position) => ({
    position,
    id,
    username_index: spellings[position]?.foundBy,
  }));
  // A plain join could scan the whole table for every batch. A subquery per row always uses the index.
  const found = await tx.execute<StoredCustomer & { position: number; holder: string | null }>(sql`
    select given.position, holder.id as holder, stored.*
    from json_to_recordset(${JSON.stringify(keys)}::text::json) as given (position int, id text, username_index text)
    left join lateral (select id from ${customers} where username_index = given.username_index limit 1) holder on true
    left join lateral (
      select id, sealed_profile, password_hash, imported_hash_index, disabled,
        password_chosen_at is not null as password_is_chosen
      from ${customers} where id = coalesce(given.id, holder.id) limit 1) stored on true
    where holder.id is not null or stored.id is not null`);
  const byPosition = new Map(found.map((row) => [row.position, row]));

  return records.map((record, position) => {
    const row = byPosition.get(position);
    if (row?.holder && row.holder !== row.id) {
      return refuse(record, "username", "belongs to a stored customer with another id.");
    }
    if (!row && !record.profile.username) return refuse(record, "id", "is new, so the row needs a username.");
    const id = row?.id ?? record.id ?? randomUUID();
    const profile = row && services.keys.open<Profile>("profile", id, row.sealed_profile);
    const spelling = spellings[position];
    if (spelling?.keepsUsername) delete record.profile.username;
    return {
      record,
      id,
      usernameIndex: spelling?.storedAs,
      isKnownByName: Boolean(row?.holder),
      stored: row,
      profile,
    };
  });
}

/**
 * Answers stored under a wrong id would open someone else's account, so an id in the file is looked up too.
 */
export function matchOutside(
  services: Services,
  directory: OutsideDirectory,
  records: CustomerRecord[],
): Promise<Match[]> {
  return pLimit(lookupsAtOnce).map(records, async (record) => {
    const { id = "", givenUsername: username } = record;
    const customer = await (username ? directory.findByUsername(username) : directory.findById(id));
    if (!customer)
      return refuse(record, username ? "username" : "id", "matches no single customer of the directory.");
    if (id && username && id !== customer.id)
      return refuse(record, "id", "is not this username's id in the directory.");
    return {
      record,
      id: customer.id,
      usernameIndex: username && usernameIndex(services, username),
      isKnownByName: Boolean(username),
      profile: customer,
    };
  });
}

function refuse({ row }: CustomerRecord, column: string, message: string): Match {
  return { problem: { row, column, message } };
}
