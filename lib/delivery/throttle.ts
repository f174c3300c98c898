import type { Failure, Provider } from "./provider";

/** A provider, with what this instance knows of its rate limit and its recent health. */
export type Throttled = Provider & {
  /** How many more requests it will take right now. */
  capacity(isCode: boolean): number;
  countRequest(): void;
  recordFailure(failure: Failure): void;
  /** It failed a moment ago, so its backup is tried first. */
  hasFailedLately(): boolean;
};

/** A little over a second, because requests can bunch up on their way to the provider. */
const windowSeconds = 1.05;
const avoidSeconds = 30;

export function throttle(provider: Provider, onCapacity: () => void): Throttled {
  const { perSecond = Infinity } = provider;
  let [recentRequests, pauses, avoidUntil] = [0, 0, 0];

  function after(seconds: number, release: () => void): void {
    setTimeout(() => {
      release();
      onCapacity();
    }, seconds * 1000).unref();
  }

  return {
    ...provider,
    capacity(isCode) {
      const keptForCodes = isCode || perSecond === 1 ? 0 : 1;
      return pauses > 0 ? 0 : Math.max(0, perSecond - keptForCodes - recentRequests);
    },
    countRequest() {
      if (perSecond === Infinity) return;
      recentRequests++;
      after(windowSeconds, () => recentRequests--);
    },
    recordFailure({ pauseSeconds, retry, needsOperator }) {
      if (pauseSeconds) {
        pauses++;
        after(pauseSeconds, () => pauses--);
      } else if (retry || needsOperator) {
        avoidUntil = performance.now() + avoidSeconds * 1000;
      }
    },
    hasFailedLately: () => performance.now() < avoidUntil,
  };
}
