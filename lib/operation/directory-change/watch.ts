import { gt } from "drizzle-orm";
import { directorySamples } from "@/db/schema";
import type { BaseServices } from "@/lib/base/services";
import { addMinutes } from "@/lib/rules/time";
import {
  fewestToDecide,
  gatherEvidence,
  provesOtherStore,
  takeSamples,
  type WithDirectory,
} from "./evidence";
import { locationOf } from "./location";
import { readLocations } from "./locations";

const sampleEveryMinutes = 60;

/** Customers are renamed and deleted, so old samples would make the same store look like another. */
export async function keepSamplesFresh(services: WithDirectory): Promise<void> {
  const { db, log, now } = services;
  const isFresh = gt(directorySamples.takenAt, addMinutes(now(), -sampleEveryMinutes));
  if ((await db.$count(directorySamples, isFresh)) >= fewestToDecide) return;
  const evidence = await gatherEvidence(services);
  if (!evidence) return;
  // New samples would erase the only sign of the change.
  if (provesOtherStore(evidence))
    log.error(evidence, "the directory holds other customers: run regain directory");
  else await takeSamples(services);
}

/** An instance that went on after `regain directory --new` would store answers under the old store's ids. */
export async function stopIfRetired(base: BaseServices): Promise<void> {
  if (!(await readLocations(base.db)).retired.includes(locationOf(base))) return;
  base.log.fatal("the data now belongs to another directory: run regain directory");
  base.shutdown.abort();
}
