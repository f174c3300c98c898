import type { Log } from "./log";

/** Work that a request starts and does not wait for, so that its duration does not show in the reply's. */
export type Background = {
  run(name: string, work: () => Promise<unknown>): void;
  /** Resolves once all that was started has ended. */
  finish(): Promise<void>;
};

export function createBackground(log: Log): Background {
  const running = new Set<Promise<unknown>>();
  return {
    run(name, work) {
      const task = work()
        .catch((fault) => log.error({ fault }, `${name} failed`))
        .finally(() => running.delete(task));
      running.add(task);
    },
    async finish() {
      await Promise.all(running);
    },
  };
}
