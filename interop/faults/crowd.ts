import { setTimeout as pause } from "node:timers/promises";
import pLimit from "p-limit";
import { type Plan, pathsOf } from "./plans";
import { Tally } from "./tally";

/** Something that went wrong for a moment and said so. A customer tries again. */
export class Setback extends Error {}

export const patienceSeconds = 180;
/** Enough to keep two instances busy, with some requests running whenever a fault strikes. */
const lanes = 16;
/** Most of these are waiting for a message. */
const mostUnderWay = 400;
const mostFailures = 20;

/** Many customers at once, and what became of them. */
export class Crowd {
  readonly finished: Plan[] = [];
  readonly failures: string[] = [];
  readonly paths = new Tally();
  readonly setbacks = new Tally();
  readonly setBack = new Set<Plan>();
  private readonly inLane = pLimit(lanes);

  /** Lets a customer in whenever a lane is free. After many failures it lets in no more. */
  async admit(plans: Plan[], recover: (plan: Plan) => Promise<void>): Promise<void> {
    const underWay = new Set<Promise<void>>();
    const isFull = (): boolean =>
      this.inLane.activeCount + this.inLane.pendingCount >= lanes || underWay.size >= mostUnderWay;
    for (const plan of plans) {
      while (isFull()) await pause(10);
      if (this.failures.length >= mostFailures) break;
      const journey = this.follow(plan, recover).finally(() => underWay.delete(journey));
      underWay.add(journey);
      await pause(0);
    }
    await Promise.all(underWay);
  }

  async follow(plan: Plan, recover: (plan: Plan) => Promise<void>): Promise<void> {
    try {
      await recover(plan);
      this.finished.push(plan);
      for (const path of pathsOf(plan)) this.paths.add(path);
    } catch (fault) {
      this.failures.push(`${plan.customer.username} (${pathsOf(plan).join(", ")}): ${fault}`);
    }
  }

  /** Acts in a lane, and again after each setback. `afterwards` keeps the lane for as long as it takes. */
  persist<Result>(plan: Plan, act: () => Promise<Result>, afterwards?: () => Promise<void>): Promise<Result> {
    return this.inLane(async () => {
      const deadline = Date.now() + patienceSeconds * 1000;
      for (let tries = 1; ; tries++) {
        try {
          const result = await act();
          await afterwards?.();
          return result;
        } catch (fault) {
          if (!(fault instanceof Setback)) throw fault;
          if (Date.now() > deadline)
            throw new Error(`Still ${fault.message} after ${patienceSeconds} seconds`);
          this.setbacks.add(fault.message);
          this.setBack.add(plan);
          await pause(Math.min(tries * 250, 2000));
        }
      }
    });
  }
}
