import { setTimeout as pause } from "node:timers/promises";
import type { Foundation } from "@/lib/context";
import { noteEveryMinutes, noteKeyUse } from "@/lib/keys/key-use";
import { cleanUp } from "./clean-up";

const cleanUpEveryMinutes = 5;

/** What every serving instance does at start and then on a timer. Resolves once `signal` has stopped it. */
export async function runChores(foundation: Foundation, signal: AbortSignal): Promise<void> {
  const { db, keys, log, now } = foundation;

  async function every(minutes: number, chore: string, run: () => Promise<void>): Promise<void> {
    while (!signal.aborted) {
      await run().catch((fault) => log.error({ fault, chore }, "chore failed"));
      await pause(minutes * 60_000, undefined, { signal }).catch(() => {});
    }
  }

  await Promise.all([
    every(noteEveryMinutes, "note key use", () => noteKeyUse(db, keys, now())),
    every(cleanUpEveryMinutes, "clean up", async () => {
      const deleted = await cleanUp(foundation, { signal });
      if (Object.keys(deleted).length > 0) log.info({ deleted }, "cleaned up");
    }),
  ]);
}
