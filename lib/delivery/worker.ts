import { setTimeout as pause } from "node:timers/promises";
import type { PgBoss } from "pg-boss";
import type { BaseServices } from "@/lib/base/services";
import { deliver } from "./deliver";
import { heartbeatSeconds, type Queue, queueOf, queues } from "./jobs";
import type { Provider } from "./provider";
import { findWaiting, type MessageRow, readQueuedRows, storeResult } from "./store";
import { throttle } from "./throttle";

export type Worker = {
  /** So that a new message does not wait for the next poll. */
  wake(queue: Queue): void;
  stop(): Promise<void>;
};

/** Polling finds only retries and what other instances left behind. */
const pollMilliseconds = 500;
const sendsAtOnce = { codes: 16, notices: 8 };
const triesToStoreResult = 60;

/**
 * Fetches only what can be sent this instant, so nothing waits in memory. pg-boss's own work() does not
 * know a provider's rate limit, and holds a whole batch for its slowest job.
 */
export function startWorker(base: BaseServices, boss: PgBoss, unthrottled: Provider[]): Worker {
  const providers = unthrottled.map((provider) => throttle(provider, wake));
  const activeQueues = queues.map((queue) => ({
    ...queue,
    providers: providers.filter(({ channel }) => channel === queue.channel),
    sending: new Map<string, Promise<void>>(),
  }));
  type ActiveQueue = (typeof activeQueues)[number];
  const mayHaveJobs = new Set(queues.map(({ name }) => name));
  const runningTasks = new Map<() => Promise<void>, Promise<void>>();
  let [isAnyWaiting, isStopping, isFaultLogged] = [false, false, false];

  /** Starts a task, unless it is still running. */
  function run(task: () => Promise<void>, afterwards?: () => void): void {
    if (runningTasks.has(task)) return;
    const running = task()
      .catch(logFault)
      .finally(() => {
        runningTasks.delete(task);
        afterwards?.();
      });
    runningTasks.set(task, running);
  }

  function capacityOf({ isCode, providers, sending }: ActiveQueue): number {
    const free = sendsAtOnce[isCode ? "codes" : "notices"] - sending.size;
    const allowed = providers.reduce((sum, provider) => sum + provider.capacity(isCode), 0);
    return providers.length === 0 ? free : Math.min(free, allowed);
  }

  function isReady(queue: ActiveQueue): boolean {
    return !isStopping && mayHaveJobs.has(queue.name) && capacityOf(queue) > 0;
  }

  function wake(): void {
    if (activeQueues.some(isReady)) run(fetchAndSend, wake);
  }

  /** One queue after another, so that codes get a provider's capacity before notices do. */
  async function fetchAndSend(): Promise<void> {
    for (const queue of activeQueues) {
      if (!isReady(queue)) continue;
      const batchSize = capacityOf(queue);
      mayHaveJobs.delete(queue.name);
      const jobs = await boss.fetch(queue.name, { batchSize });
      if (jobs.length === batchSize) mayHaveJobs.add(queue.name);
      // After a long outage, pg-boss may hand back a job that is still being sent.
      const ids = jobs.map(({ id }) => id).filter((id) => !queue.sending.has(id));
      const rows = ids.length > 0 ? await readQueuedRows(base, ids) : [];
      for (const id of ids) {
        const message = rows.find((message) => message.id === id);
        const sent = work(queue, id, message)
          .catch(logFault)
          .finally(() => {
            queue.sending.delete(id);
            wake();
          });
        queue.sending.set(id, sent);
      }
    }
  }

  async function work({ name, providers }: ActiveQueue, id: string, message?: MessageRow): Promise<void> {
    const result = message && (await deliver(base, providers, message));
    // If a restart of Postgres lost the result, the message would be sent twice. So storing it is retried.
    for (let tries = 1; ; tries++) {
      try {
        if (result) await storeResult(base, id, result);
        await (result?.status === "queued" ? boss.fail(name, id) : boss.deleteJob(name, id));
        return;
      } catch (fault) {
        if (isStopping || tries === triesToStoreResult) throw fault;
        await pause(pollMilliseconds);
      }
    }
  }

  async function poll(): Promise<void> {
    const waiting = await findWaiting(base);
    [isAnyWaiting, isFaultLogged] = [waiting.length > 0, false];
    for (const message of waiting) mayHaveJobs.add(queueOf(message).name);
  }

  /** Tells pg-boss that this instance still has its jobs, and lets it free the jobs of a dead one. */
  async function heartbeat(): Promise<void> {
    for (const { name, sending } of activeQueues)
      if (sending.size > 0) await boss.touch(name, [...sending.keys()]);
    if (isAnyWaiting && !isStopping) run(supervise);
  }

  function supervise(): Promise<void> {
    return boss.supervise();
  }

  /** Logs an outage once, not at every poll. */
  function logFault(fault: unknown): void {
    if (!isFaultLogged) base.log.error({ fault }, "outbox fault");
    isFaultLogged = true;
  }

  const polling = setInterval(() => run(poll, wake), pollMilliseconds);
  const heartbeats = setInterval(() => run(heartbeat), (heartbeatSeconds * 1000) / 5);
  wake();

  return {
    wake({ name }) {
      mayHaveJobs.add(name);
      wake();
    },
    async stop() {
      isStopping = true;
      clearInterval(polling);
      await Promise.all(runningTasks.values());
      await Promise.all(activeQueues.flatMap(({ sending }) => [...sending.values()]));
      clearInterval(heartbeats);
    },
  };
}
