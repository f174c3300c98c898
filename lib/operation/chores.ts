import { setTimeout as pause } from "node:timers/promises";
import { wipeKeptBodies } from "@/lib/delivery/store";
import { isOutside } from "@/lib/directory/directory";
import type { Services } from "@/lib/flows/context";
import { settleAbandonedWrites } from "@/lib/flows/passwords/outside-write";
import { grantDuePasses } from "@/lib/flows/recovery/pass-grant";
import { recordEveryMinutes, recordKeyUse } from "@/lib/records/keys/key-use";
import { rollUp } from "@/lib/records/overview/roll-up";
import { cleanUp } from "./clean-up";
import { keepSamplesFresh, stopIfRetired } from "./directory-change/watch";
import { keepCustomersCounted } from "./overview/customers";

const cleanUpEveryMinutes = 5;
const countEveryMinutes = 1;
const grantEveryMinutes = 5 / 60;
const retiredEveryMinutes = 5 / 60;
const samplesEveryMinutes = 1;
const settleEveryMinutes = 2 / 60;
const wipeEveryMinutes = 1;

/** What every serving instance does at start and then on a timer. Resolves once `signal` has stopped it. */
export async function runChores(services: Services, signal: AbortSignal): Promise<void> {
  const { db, keys, log, now } = services;

  async function every(minutes: number, chore: string, run: () => Promise<void>): Promise<void> {
    while (!signal.aborted) {
      await run().catch((fault) => log.error({ fault, chore }, "chore failed"));
      await pause(minutes * 60_000, undefined, { signal }).catch(() => {});
    }
  }

  /** A report may take long, and loses nothing by being cut short, so a stop does not wait for it. */
  function untilStopped(report: Promise<void>): Promise<void> {
    return new Promise((resolve, reject) => {
      const stop = (): void => resolve();
      signal.addEventListener("abort", stop);
      report.then(resolve, reject).finally(() => signal.removeEventListener("abort", stop));
    });
  }

  await Promise.all([
    isOutside(services.directory) &&
      every(settleEveryMinutes, "settle password writes", () => settleAbandonedWrites(services)),
    services.config.helpDesk.waitHours &&
      every(grantEveryMinutes, "send passes", () => grantDuePasses(services)),
    every(retiredEveryMinutes, "watch for a new directory", () => stopIfRetired(services)),
    every(samplesEveryMinutes, "sample the directory", () => keepSamplesFresh(services)),
    every(recordEveryMinutes, "note key use", () => recordKeyUse(db, keys, now())),
    every(countEveryMinutes, "roll up", () => untilStopped(rollUp(services))),
    every(countEveryMinutes, "count customers", () => untilStopped(keepCustomersCounted(services))),
    every(wipeEveryMinutes, "wipe sent messages", () => wipeKeptBodies(services)),
    every(cleanUpEveryMinutes, "clean up", async () => {
      const deleted = await cleanUp(services, { signal });
      if (Object.keys(deleted).length > 0) log.info({ deleted }, "cleaned up");
    }),
  ]);
}
