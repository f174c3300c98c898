import { type SQL, sql } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { customers, enrolments, passwordChanges, recoveries } from "@/db/schema";
import type { FieldName } from "@/lib/rules/identity/fields";
import type { ImportProblem } from "./files/problem";

/** A row of the staging table. An absent field keeps its stored value. */
export type Change = {
  row: number;
  id: string;
  username_index?: string;
  has_id: boolean;
  is_new?: boolean;
  sealed_profile?: string;
  changes_address?: boolean;
  disabled?: boolean;
  password_hash?: string;
  imported_hash_index?: string;
  sealed_answers?: string;
  keeps_password?: boolean;
  keeps_answers?: boolean;
  /** The details that step 1 would miss. */
  lacks?: FieldName[];
};

export type StoredEnrolment = { account_id: string; sealed_answers: string; is_chosen: boolean };

export type Tally = Record<"added" | "updated" | "unchanged" | "passwordsKept" | "answersKept", number>;

/** Imports take turns. The lock is held until the transaction ends. */
export async function lockImports(tx: Queryable): Promise<void> {
  await tx.execute(sql`select pg_advisory_xact_lock(hashtextextended('regain import', 0))`);
}

/** Changes wait here until the whole file has been read, so that no customer's row is locked for long. */
export async function openStaging(tx: Queryable): Promise<void> {
  await lockImports(tx);
  await tx.execute(sql`
    create temporary table staged (
      row int, id text, username_index text, has_id boolean, is_new boolean, sealed_profile text,
      changes_address boolean, disabled boolean, password_hash text, imported_hash_index text,
      sealed_answers text, keeps_password boolean, keeps_answers boolean, lacks text[]
    ) on commit drop`);
}

export async function findEnrolments(tx: Queryable, ids: string[]): Promise<Map<string, StoredEnrolment>> {
  const found = await tx.execute<StoredEnrolment>(sql`
    select stored.* from json_array_elements_text(${JSON.stringify(ids)}::text::json) as given (id),
    lateral (
      select account_id, sealed_answers, chosen_at is not null as is_chosen
      from ${enrolments} where account_id = given.id limit 1) stored`);
  return new Map(found.map((row) => [row.account_id, row]));
}

export async function stage(tx: Queryable, changes: Change[]): Promise<void> {
  await tx.execute(sql`
    insert into staged select * from json_populate_recordset(null::staged, ${JSON.stringify(changes)}::text::json)`);
}

/** Takes rows out again, and says how many of them lacked which details. */
export async function unstage(
  tx: Queryable,
  rows: number[],
): Promise<{ lacks: FieldName[]; count: number }[]> {
  return tx.execute<{ lacks: FieldName[]; count: number }>(sql`
    with removed as (
      delete from staged where row in ${listOf(rows)}
      returning lacks)
    select to_json(lacks) as lacks, count(*)::int from removed where lacks is not null group by removed.lacks`);
}

export async function hasStaged(tx: Queryable): Promise<boolean> {
  return (await tx.execute(sql`select from staged limit 1`)).length > 0;
}

/** Finds a customer who is in one row by id and in another by username. Only the look-up reveals that. */
export async function findDuplicateCustomers(tx: Queryable): Promise<ImportProblem[]> {
  await tx.execute(sql`analyze staged (id, has_id, is_new)`);
  const found = await tx.execute<{ row: number; other: number }>(sql`
    select by_name.row, by_id.row as other from staged by_name join staged by_id using (id)
    where by_id.has_id and not by_name.has_id and by_id.username_index is distinct from by_name.username_index
    order by by_name.row`);
  return found.map(({ row, other }) => ({
    row,
    column: "username",
    message: `belongs to the customer whose id is in row ${other}.`,
  }));
}

/** Finds, among rows whose usernames only look alike, those that lead to an earlier row's customer. */
export async function findRepeatedCustomers(tx: Queryable, rows: number[]): Promise<ImportProblem[]> {
  const found = await tx.execute<{ row: number; other: number }>(sql`
    select later.row, min(earlier.row) as other from staged later join staged earlier using (id)
    where earlier.row < later.row and later.row in ${listOf(rows)}
    group by later.row order by later.row`);
  return found.map(({ row, other }) => ({
    row,
    column: "username",
    message: `belongs to the customer in row ${other}.`,
  }));
}

function listOf(rows: number[]): SQL {
  return sql`(select value::int from json_array_elements_text(${JSON.stringify(rows)}::text::json))`;
}

/** A customer may have chosen a password or answers while the file was read, so that is checked again here. */
export async function applyStaged(tx: Queryable, now: Date): Promise<Tally> {
  await tx.execute(sql`
    insert into ${customers} (id, username_index, sealed_profile, password_hash, imported_hash_index, disabled)
    select id, username_index, sealed_profile, password_hash, imported_hash_index, coalesce(disabled, false)
    from staged where is_new order by username_index`);

  const takesPassword = sql`(staged.password_hash is not null and stored.password_chosen_at is null)`;
  await tx.execute(sql`
    insert into ${passwordChanges} (account_id, changed_at)
    select id, ${now.toISOString()} from staged join ${customers} stored using (id)
    where not staged.is_new and ${takesPassword} for update of stored
    on conflict (account_id) do update set changed_at = excluded.changed_at`);
  await tx.execute(sql`
    update ${customers} stored set
      username_index = coalesce(staged.username_index, stored.username_index),
      sealed_profile = coalesce(staged.sealed_profile, stored.sealed_profile),
      disabled = coalesce(staged.disabled, stored.disabled),
      password_hash = case when ${takesPassword} then staged.password_hash else stored.password_hash end,
      imported_hash_index =
        case when ${takesPassword} then staged.imported_hash_index else stored.imported_hash_index end,
      revision = stored.revision + (${takesPassword} or staged.changes_address or staged.disabled is true)::int
    from staged where staged.id = stored.id and not staged.is_new
      and num_nonnulls(staged.sealed_profile, staged.disabled, staged.password_hash) > 0`);

  await tx.execute(sql`
    with written as (
      insert into ${enrolments} as stored (account_id, sealed_answers)
      select id, sealed_answers from staged where sealed_answers is not null order by id
      on conflict (account_id) do update set sealed_answers = excluded.sealed_answers, revision = excluded.revision
      where stored.chosen_at is null
      returning account_id)
    update ${recoveries} set ended_at = ${now.toISOString()}
    where account_id in (select account_id from written) and step <> 'done' and ended_at is null`);
  return countChanges(tx);
}

async function countChanges(tx: Queryable): Promise<Tally> {
  const differs = sql`num_nonnulls(sealed_profile, disabled, password_hash, sealed_answers) > 0`;
  const [counts] = await tx.execute<Tally>(sql`
    select count(*) filter (where is_new)::int as added,
      count(*) filter (where is_new is not true and ${differs})::int as updated,
      count(*) filter (where not ${differs})::int as unchanged,
      count(keeps_password)::int as "passwordsKept", count(keeps_answers)::int as "answersKept"
    from staged`);
  return counts as Tally;
}
