import type { IncomingMessage } from "node:http";
import type { BaseServices } from "@/lib/base/services";
import { blockOf, networkOf } from "@/lib/records/limits/network";
import { lifetimeMinutes } from "@/lib/rules/lifetime";
import { RecentCounts } from "../../recent-counts";
import { hasGuessedLately } from "../../refusals";
import type { Sealed } from "../../seals";
import { createLane } from "./lane";

type Asker = Pick<IncomingMessage, "method"> & { path: string; address: string; recovery?: Sealed };

/** Runs the work when it is this asker's turn. False, with nothing run, if the answer is "busy". */
export type Admit = (asker: Asker, work: () => Promise<void>) => Promise<boolean>;

/** Requests a minute. Anyone with an account can get a recovery's cookie, so going first has its limits too. */
export const allowances = { firstPerRecovery: 60, firstPerNetwork: 600, atFrontPerNetwork: 50 };

/**
 * A load balancer that got no answer would move the whole flood on to the other instances.
 * A script costs no more to send than "busy" does, and a page that lacks one cannot ask again.
 */
const urgentPaths = /^\/(healthz|readyz|metrics|_next\/static\/.+)$/;

export function createAdmission({ config, now }: BaseServices): Admit {
  const lane = createLane(config.limits.waitingRequests);
  const counts = new RecentCounts();

  function isRecovering({ recovery, method, path }: Asker): boolean {
    if (!recovery?.sealedAt || now().getTime() - recovery.sealedAt > lifetimeMinutes * 60_000) return false;
    // A guess at step 1 or at a password is anonymous, whatever cookie comes with it.
    if (method === "POST" && !path.startsWith("/recover/")) return false;
    return counts.add(`recovery ${recovery.token}`) <= allowances.firstPerRecovery;
  }

  return async (asker, work) => {
    const network = networkOf(asker.address);
    const isUrgent = asker.method !== "POST" && urgentPaths.test(asker.path);
    if ((isUrgent || isRecovering(asker)) && counts.add(`first ${network}`) <= allowances.firstPerNetwork) {
      await lane.runNow(work);
      return true;
    }
    const hasAskedOften = counts.add(`lane ${network}`) > allowances.atFrontPerNetwork;
    const isAtBack = hasAskedOften || hasGuessedLately(network);
    return lane.runInTurn({ path: [blockOf(asker.address), network], isAtBack }, work);
  };
}
