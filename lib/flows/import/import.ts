import type { Queryable } from "@/db/client";
import { transaction } from "@/db/transaction";
import { isOutside } from "@/lib/directory/directory";
import type { Services } from "@/lib/flows/context";
import { auditStaff, type Staff } from "@/lib/records/audit/staff";
import { type Account, matchBuiltIn, matchOutside } from "./accounts";
import { compareAnswers, compareCustomer, mergeProfile } from "./changes";
import type { ImportProblem } from "./files/problem";
import type { GapCounter } from "./gaps";
import type { Entry, ProblemEntry } from "./read-file";
import type { CustomerRecord } from "./record";
import { RowSet } from "./row-set";
import {
  applyStaged,
  type Change,
  findDuplicateCustomers,
  findEnrolments,
  findRepeatedCustomers,
  hasStaged,
  openStaging,
  stage,
  type Tally,
  unstage,
} from "./staging";

export type ImportJob = {
  entries: AsyncIterable<Entry>;
  staff: Staff;
  report(problem: ImportProblem): Promise<void> | void;
  /** Is given each customer's details, as they will be after the import. */
  gapCounter?: GapCounter;
  /** Stores the rows that have no problem. `save` runs before the commit, so that no skipped row is lost. */
  skipBadRows?: { save(): Promise<void> };
  signal?: AbortSignal;
};

const batchSize = 250;
const rowsAtOnce = 50_000;
/** Plain passwords and answers are slow to hash. Smaller batches keep progress moving and Ctrl-C prompt. */
const plainSecretWeight = 10;

/** Stores the whole file in one transaction. After a problem that is not skipped, it stores nothing and returns undefined. */
export function importCustomers(services: Services, job: ImportJob): Promise<Tally | undefined> {
  return transaction(services.db, async (tx) => {
    await openStaging(tx);
    const isValid = await stageFile(services, tx, job);
    const tally = isValid ? await applyStaged(tx, services.now()) : undefined;
    await auditStaff(services, job.staff, { event: "staff.import" }, isValid ? "ok" : "file.refused", tx);
    job.signal?.throwIfAborted();
    return tally;
  });
}

async function stageFile(services: Services, tx: Queryable, job: ImportJob): Promise<boolean> {
  const { directory } = services;
  const [rejected, known, lookAlikes] = [new RowSet(), new RowSet(), new RowSet()];
  const claimed = new Set<string>();
  let isValid = true;

  async function refuse({ problem, isFatal, lookAlikeRow }: ProblemEntry): Promise<void> {
    const { row } = problem;
    if (row && lookAlikeRow && known.has(row) && known.has(lookAlikeRow)) return lookAlikes.add(row);
    if (job.skipBadRows && row && !isFatal) rejected.add(row);
    else isValid = false;
    await job.report(problem);
  }

  for await (const records of inBatches(job, refuse)) {
    const matches = await (isOutside(directory)
      ? matchOutside(services, directory, records)
      : matchBuiltIn(services, tx, records, claimed));
    for (const match of matches) if ("problem" in match) await refuse(match);
    const accounts = matches.filter((match) => "record" in match);
    // Once nothing will be stored, hashing stops. Reading goes on, to report the other problems.
    const changes = isValid ? await findChanges(services, tx, accounts) : accounts.map(identify);
    for (const [position, account] of accounts.entries()) {
      if (account.isKnownByName) known.add(account.record.row);
      const lacks = job.gapCounter?.add(
        isOutside(directory) ? (account.profile ?? {}) : mergeProfile(account),
      );
      if (lacks?.length) Object.assign(changes[position] ?? {}, { lacks });
    }
    await stage(tx, changes);
  }
  // A repeated username shows only at the end of the file, when its row has been staged.
  await dropRows(tx, job, rejected);
  const duplicates = await findDuplicateCustomers(tx);
  for (const rows of lookAlikes.inChunks(rowsAtOnce))
    duplicates.push(...(await findRepeatedCustomers(tx, rows)));
  for (const problem of duplicates) await refuse({ problem });
  if (duplicates.length > 0) await dropRows(tx, job, rejected);
  if (!isValid || !job.skipBadRows) return isValid;
  await job.skipBadRows.save();
  return hasStaged(tx);
}

async function dropRows(tx: Queryable, { gapCounter }: ImportJob, rows: RowSet): Promise<void> {
  for (const chunk of rows.inChunks(rowsAtOnce)) {
    for (const { lacks, count } of await unstage(tx, chunk)) gapCounter?.remove(lacks, count);
  }
}

async function* inBatches(
  { entries, signal }: ImportJob,
  refuse: (entry: ProblemEntry) => Promise<void>,
): AsyncIterable<CustomerRecord[]> {
  const batch: CustomerRecord[] = [];
  let weight = 0;
  for await (const entry of entries) {
    signal?.throwIfAborted();
    // Two look-alikes can be judged only after both have been looked up.
    if ("lookAlikeRow" in entry && batch.length > 0) yield batch.splice(0);
    if ("problem" in entry) await refuse(entry);
    if (!("record" in entry)) continue;
    batch.push(entry.record);
    weight += entry.record.password || Array.isArray(entry.record.answers) ? plainSecretWeight : 1;
    if (weight < batchSize) continue;
    weight = 0;
    yield batch.splice(0);
  }
  yield batch;
}

async function findChanges(services: Services, tx: Queryable, accounts: Account[]): Promise<Change[]> {
  const enrolments = await findEnrolments(
    tx,
    accounts.map(({ id }) => id),
  );
  return Promise.all(
    accounts.map(async (account) =>
      Object.assign(
        identify(account),
        isOutside(services.directory) ? {} : await compareCustomer(services, account),
        await compareAnswers(services, account, enrolments.get(account.id)),
      ),
    ),
  );
}

function identify({ record, id, usernameIndex }: Account): Change {
  return { row: record.row, id, username_index: usernameIndex, has_id: record.id !== undefined };
}
