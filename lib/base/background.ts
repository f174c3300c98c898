import { setTimeout as pause } from "node:timers/promises";
import type { Log } from "./log";

/** Work that a request starts and does not wait for, so that its duration does not show in the reply's. */
export type Background = {
  run(name: string, work: () => Promise<unknown>): void;
  /** For work that depends on the account. Started at once, it would slow the rest of the reply. */
  runAfterReply(name: string, work: () => Promise<unknown>): void;
  /** Resolves once all that was started has ended. */
  finish(): Promise<void>;
};

/** Long enough for a reply to have left. */
const replyMilliseconds = 50;

export function createBackground(log: Log): Background {
  const running = new Set<Promise<unknown>>();
  function run(name: string, work: () => Promise<unknown>): void {
    const task = work()
      .catch((fault) => log.error({ fault }, `${name} failed`))
      .finally(() => running.delete(task));
    running.add(task);
  }
  return {
    run,
    runAfterReply: (name, work) => run(name, () => pause(replyMilliseconds).then(work)),
    async finish() {
      await Promise.all(running);
    },
  };
}
