import { setTimeout } from "node:timers/promises";
import pLimit from "p-limit";
import { directorySamples } from "@/db/schema";
import { transaction } from "@/db/transaction";
import type { BaseServices } from "@/lib/base/services";
import type { Directory } from "@/lib/directory/directory";
import type { Customer } from "@/lib/rules/customer";
import { normaliseUsername } from "@/lib/rules/identity/text";
import { locationOf } from "./location";
import { lockLocations, readLocations } from "./locations";
import { chooseStoredIds } from "./stored-ids";

export type WithDirectory = BaseServices & { directory: Directory };

/** Of the sampled ids, how many the directory gives to the same username, to another, and to nobody. */
export type Evidence = { matching: number; different: number; missing: number };

const sampleSize = 20;
const lookupsAtOnce = 4;

/** One or two prove little: on many sites, user 1 is "admin". */
export const fewestToDecide = 3;

export function provesSameStore({ matching, different, missing }: Evidence): boolean {
  return matching >= fewestToDecide && different + missing === 0;
}

/** Missing customers do not count, because a store that is being restored lacks them too. */
export function provesOtherStore({ matching, different }: Evidence): boolean {
  return different >= fewestToDecide && different > matching;
}

export function isMostlyContradicted({ matching, different, missing }: Evidence): boolean {
  return different + missing > matching;
}

/** Looks the sampled customers up. Null if the directory fails, or takes longer than `seconds`. */
export async function gatherEvidence(services: WithDirectory, seconds = 15): Promise<Evidence | null> {
  const samples = await services.db.select().from(directorySamples);
  const ids = samples.map(({ accountId }) => accountId);
  const found = await findAll(services, ids, seconds);
  if (!found) return null;
  const evidence = { matching: 0, different: 0, missing: 0 };
  for (const [position, { digest }] of samples.entries()) {
    const customer = found[position];
    if (!customer) evidence.missing += 1;
    else if (digestOf(services, customer) === digest) evidence.matching += 1;
    else evidence.different += 1;
  }
  return evidence;
}

/** Records who holds some of the stored ids now. If the directory finds none of them, the old samples stay. */
export async function takeSamples(services: WithDirectory): Promise<void> {
  const found = await findAll(services, await chooseStoredIds(services.db, sampleSize), 15);
  const takenAt = services.now();
  const samples = (found ?? []).flatMap((customer) =>
    customer ? { accountId: customer.id, digest: digestOf(services, customer), takenAt } : [],
  );
  if (samples.length === 0) return;
  await transaction(services.db, async (tx) => {
    await lockLocations(tx);
    // An instance that still runs on an earlier store must not vouch for it.
    if (!(await readLocations(tx)).accepted.includes(locationOf(services))) return;
    await tx.delete(directorySamples);
    await tx.insert(directorySamples).values(samples);
  });
}

function digestOf({ index }: BaseServices, { id, username }: Customer): string {
  return index("directory sample", id, normaliseUsername(username));
}

async function findAll(
  { directory, log }: WithDirectory,
  ids: string[],
  seconds: number,
): Promise<(Customer | undefined)[] | null> {
  const limit = pLimit(lookupsAtOnce);
  try {
    const lookups = limit.map(ids, (id) => directory.findById(id));
    return await Promise.race([lookups, setTimeout(seconds * 1000, null, { ref: false })]);
  } catch (fault) {
    log.warn({ fault }, "cannot read the sampled customers from the directory");
    return null;
  } finally {
    limit.clearQueue();
  }
}
