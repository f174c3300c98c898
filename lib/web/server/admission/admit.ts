import type { BaseServices } from "@/lib/base/services";
import { blockOf, networkOf } from "@/lib/records/limits/network";
import { lifetimeMinutes } from "@/lib/rules/lifetime";
import { RecentCounts } from "../../recent-counts";
import { countGuesses } from "../../refusals";
import type { Sealed } from "../../seals";
import { createLane, type Rank } from "./lane";

/** `target` is the request's, as it was sent. It is empty for a request that will be refused. */
type Asker = { method?: string; target: string; address: string; recovery?: Sealed; staff?: Sealed };

/** Runs the work when it is this asker's turn. False, with nothing run, if the answer is "busy". */
export type Admit = (asker: Asker, work: () => Promise<void>) => Promise<boolean>;

/** Requests a minute. Anyone with an account can get a recovery's cookie, so going first has its limits too. */
export const allowances = {
  firstPerCookie: 60,
  firstPerNetwork: 600,
  firstPerBlock: 3000,
};

/** What a network may have done within the minute, and still wait there. A customer who mistypes is in the middle. */
export const rankLimits = {
  front: { requests: 10, guesses: 0 },
  middle: { requests: 50, guesses: 2 },
};

/** A flood asks again as soon as it is answered. If "busy" came at once, saying it would fill the thread. */
export const busyAfterMilliseconds = 1000;

/** These draw no page, and whoever asks for them would not try again after "busy". */
const urgentPaths = [
  // A load balancer would drop the instance.
  /^\/(healthz|readyz|metrics)$/,
  // A page would stay without its scripts or styles.
  /^\/(_next\/static|brand)\//,
  // A provider's report, or a call from the company's site, would be lost.
  /^\/(webhooks\/(resend|twilio)|enrol\/(status|signed-in))$/,
];

export function createAdmission({ config, now }: BaseServices): Admit {
  const lane = createLane(config.limits.waitingRequests);
  const counts = new RecentCounts();

  /** The cookie that lets this request go first, if it has one. */
  function findLiveCookie({ recovery, staff, method }: Asker, path: string): Sealed | undefined {
    if (path.startsWith("/desk")) return staff;
    const isLive = recovery?.sealedAt && now().getTime() - recovery.sealedAt <= lifetimeMinutes * 60_000;
    // A guess at step 1 or at a password is anonymous, whatever cookie comes with it.
    return isLive && (method !== "POST" || path.startsWith("/recover/")) ? recovery : undefined;
  }

  /** Each has its own allowances, so that a neighbour who fetches scripts cannot use up a customer's. */
  function findClaim(asker: Asker): "urgent" | "cookie" | undefined {
    // This resolves dot segments as Next will, or "/brand/../recover" would pass for a file.
    const path = URL.parse(`http://host${asker.target}`)?.pathname ?? "";
    if (urgentPaths.some((pattern) => pattern.test(path))) return "urgent";
    const cookie = findLiveCookie(asker, path);
    return cookie && counts.add(`token ${cookie.token}`) <= allowances.firstPerCookie ? "cookie" : undefined;
  }

  return async (asker, work) => {
    const [block, network] = [blockOf(asker.address), networkOf(asker.address)];
    const claim = findClaim(asker);
    const goesFirst =
      claim &&
      counts.add(`${claim} network ${network}`) <= allowances.firstPerNetwork &&
      counts.add(`${claim} block ${block}`) <= allowances.firstPerBlock;
    if (goesFirst) {
      await lane.runNow(work);
      return true;
    }
    const rank = rankOf(counts.add(`lane ${network}`), countGuesses(network));
    if (await lane.runInTurn({ path: [block, network], rank }, work)) return true;
    await new Promise((resolve) => setTimeout(resolve, busyAfterMilliseconds));
    return false;
  };
}

function rankOf(requests: number, guesses: number): Rank {
  const isWithin = (rank: keyof typeof rankLimits): boolean =>
    requests <= rankLimits[rank].requests && guesses <= rankLimits[rank].guesses;
  return (["front", "middle"] as const).find(isWithin) ?? "back";
}
