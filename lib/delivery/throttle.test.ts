import { expect, onTestFinished, test, vi } from "vitest";
import { readRetryAfter } from "./provider";
import { throttle } from "./throttle";

test("notices leave a turn for a code, and retry-after stops both for as long as it says", () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const provider = throttle({ perSecond: 2 }, () => {});
  const capacities = () => [provider.capacity(true), provider.capacity(false)];
  provider.countRequest();
  expect(capacities()).toEqual([1, 0]);
  provider.recordFailure({ retry: true, pauseSeconds: readRetryAfter("7") });
  vi.advanceTimersByTime(6999);
  expect(capacities()).toEqual([0, 0]);
  vi.advanceTimersByTime(1);
  expect(capacities()).toEqual([2, 1]);
});
