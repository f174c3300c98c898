import type { Queryable } from "@/db/client";
import { transaction } from "@/db/transaction";
import { isOutside } from "@/lib/directory/directory";
import type { Services } from "@/lib/flows/context";
import { auditStaff, type Staff } from "@/lib/records/audit/staff";
import { type Account, matchBuiltIn, matchOutside } from "./accounts";
import { compareAnswers, compareCustomer, mergeProfile } from "./changes";
import type { ImportProblem } from "./files/problem";
import type { GapCounter } from "./gaps";
import type { Entry } from "./read-file";
import type { CustomerRecord } from "./record";
import {
  applyStaged,
  type Change,
  findDuplicateCustomers,
  findEnrolments,
  openStaging,
  stage,
  type Tally,
} from "./staging";

export type ImportJob = {
  entries: AsyncIterable<Entry>;
  staff: Staff;
  report(problem: ImportProblem): Promise<void> | void;
  /** Is given each customer's details, as they will be after the import. */
  gapCounter?: GapCounter;
  signal?: AbortSignal;
};

const batchSize = 250;
/** Plain passwords and answers are slow to hash. Smaller batches keep progress moving and Ctrl-C prompt. */
const plainSecretWeight = 10;

/** Stores the whole file in one transaction. After any problem it stores nothing, and returns undefined. */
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
  let isValid = true;
  const refuse = async (problem: ImportProblem): Promise<void> => {
    isValid = false;
    await job.report(problem);
  };

  for await (const records of inBatches(job, refuse)) {
    const matches = await (isOutside(directory)
      ? matchOutside(services, directory, records)
      : matchBuiltIn(services, tx, records));
    for (const match of matches) if ("problem" in match) await refuse(match.problem);
    const accounts = matches.filter((match) => "record" in match);
    for (const account of accounts) {
      job.gapCounter?.add(isOutside(directory) ? (account.profile ?? {}) : mergeProfile(account));
    }
    // After the first problem nothing will be stored, so hashing stops. Reading goes on, to report the
    // others.
    await stage(tx, isValid ? await findChanges(services, tx, accounts) : accounts.map(identify));
  }
  for (const problem of await findDuplicateCustomers(tx)) await refuse(problem);
  return isValid;
}

async function* inBatches(
  { entries, signal }: ImportJob,
  refuse: (problem: ImportProblem) => Promise<void>,
): AsyncIterable<CustomerRecord[]> {
  const batch: CustomerRecord[] = [];
  let weight = 0;
  for await (const entry of entries) {
    signal?.throwIfAborted();
    if ("problem" in entry) await refuse(entry.problem);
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
