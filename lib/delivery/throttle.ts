import type { Failure, Provider } from "./provider";

/** A provider, with what this instance knows of its rate limit and its recent health. */
export type Throttled = Provider & {
  /** How many more requests it will take right now. */
  room(isCode: boolean): number;
  takeTurn(): void;
  noteFailure(failure: Failure): void;
  /** It failed a moment ago, so its backup is tried first. */
  isShaky(): boolean;
};

/** A little over a second, because requests do not reach the provider as evenly as they leave. */
const turnSeconds = 1.05;
const shakySeconds = 30;

export function throttle(provider: Provider, onRoom: () => void): Throttled {
  const { perSecond = Infinity } = provider;
  let [turnsTaken, pauses, shakyUntil] = [0, 0, 0];

  function after(seconds: number, release: () => void): void {
    setTimeout(() => {
      release();
      onRoom();
    }, seconds * 1000).unref();
  }

  return {
    ...provider,
    room(isCode) {
      const keptForCodes = isCode || perSecond === 1 ? 0 : 1;
      return pauses > 0 ? 0 : Math.max(0, perSecond - keptForCodes - turnsTaken);
    },
    takeTurn() {
      if (perSecond === Infinity) return;
      turnsTaken++;
      after(turnSeconds, () => turnsTaken--);
    },
    noteFailure({ pauseSeconds, retry, needsOperator }) {
      if (pauseSeconds) {
        pauses++;
        after(pauseSeconds, () => pauses--);
      } else if (retry || needsOperator) {
        shakyUntil = performance.now() + shakySeconds * 1000;
      }
    },
    isShaky: () => performance.now() < shakyUntil,
  };
}
