import { performance as thread } from "node:perf_hooks";
import { FairQueue } from "./fair-queue";

export type Rank = "front" | "middle" | "back";

/** `path` is the request's group in a `FairQueue`. */
type Place = { path: string[]; rank: Rank };

/** Decides when a request may start. The main thread is what requests compete for, so the lane watches that. */
export type Lane = {
  /** Starts the work at once. The lane holds back while it keeps the thread busy. */
  runNow(work: () => Promise<void>): Promise<void>;
  /** False, with nothing run, if there was no room or no turn came in time. */
  runInTurn(place: Place, work: () => Promise<void>): Promise<boolean>;
};

type Waiter = { path: string[]; queue: FairQueue<Waiter>; answer(hasTurn: boolean): void };

export const longestWaitSeconds = 10;
/** A queue leaves one turn in so many to those behind it, and each keeps that share of the places. */
const share = 5;
/** Once the thread has rested this long, the running requests are waiting for something else, such as a directory. */
const restMilliseconds = 2;
/** A thread that never rests must not shut newcomers out. */
const longestTurnMilliseconds = 25;

export function createLane(room: number): Lane {
  const queues: Record<Rank, FairQueue<Waiter>> = {
    front: new FairQueue(),
    middle: new FairQueue(),
    back: new FairQueue(),
  };
  const inOrder = Object.values(queues);
  const countWaiting = (): number => inOrder.reduce((count, { size }) => count + size, 0);
  let [running, turns] = [0, 0];
  let lastTurn = { at: Number.NEGATIVE_INFINITY, rested: 0 };
  let isWatching = false;

  function isFree(): boolean {
    return (
      running === 0 ||
      thread.eventLoopUtilization().idle - lastTurn.rested >= restMilliseconds ||
      performance.now() - lastTurn.at >= longestTurnMilliseconds
    );
  }

  function chooseQueue(): FairQueue<Waiter> | undefined {
    const inUse = inOrder.filter(({ size }) => size > 0);
    if (inUse.length > 1) turns++;
    return inUse.findLast((_, position) => turns % share ** position === 0);
  }

  function giveTurn(): void {
    if (countWaiting() > 0 && isFree()) {
      lastTurn = { at: performance.now(), rested: thread.eventLoopUtilization().idle };
      running++;
      chooseQueue()?.take()?.answer(true);
    }
    if (isWatching || countWaiting() === 0) return;
    isWatching = true;
    setTimeout(() => {
      isWatching = false;
      giveTurn();
    }, restMilliseconds);
  }

  /** The caller has counted the work as running. */
  function runTurn(work: () => Promise<void>): Promise<void> {
    const { promise: isOver, resolve: end } = Promise.withResolvers<void>();
    // Next never finishes a request whose connection drops at the wrong moment.
    const deadline = setTimeout(end, longestWaitSeconds * 1000).unref();
    void isOver.then(() => {
      clearTimeout(deadline);
      // Not at once, so that the requests that have arrived meanwhile are in their places first.
      setImmediate(() => {
        running--;
        giveTurn();
      });
    });
    return work().finally(end);
  }

  function turnAway(waiter: Waiter | undefined): void {
    if (waiter?.queue.delete(waiter.path, waiter)) waiter.answer(false);
  }

  return {
    runNow(work) {
      running++;
      return runTurn(work);
    },
    async runInTurn({ path, rank }, work) {
      const { promise: hasTurn, resolve: answer } = Promise.withResolvers<boolean>();
      const waiter = { path, queue: queues[rank], answer };
      waiter.queue.add(path, waiter);
      giveTurn();
      if (countWaiting() > room) turnAway(inOrder.findLast(({ size }) => size > room / share)?.findLast());
      const deadline = setTimeout(turnAway, longestWaitSeconds * 1000, waiter);
      if (!(await hasTurn.finally(() => clearTimeout(deadline)))) return false;
      await runTurn(work);
      return true;
    },
  };
}
