import { setTimeout as pause } from "node:timers/promises";
import type { PgBoss } from "pg-boss";
import type { Foundation } from "@/lib/context";
import { deliver } from "./deliver";
import { heartbeatSeconds, type Lane, laneOf, lanes } from "./jobs";
import type { Provider } from "./provider";
import { type Claimed, findWaiting, readClaimed, settle } from "./store";
import { throttle } from "./throttle";

export type Worker = {
  /** So that a new message does not wait for the next poll. */
  wake(lane: Lane): void;
  stop(): Promise<void>;
};

/** Polling finds only retries and what other instances left behind. */
const pollMilliseconds = 500;
const sendsAtOnce = { codes: 16, notices: 8 };
const triesAtSettling = 60;

/**
 * Fetches only what can be sent this instant, so nothing waits in memory. pg-boss's own work() does not
 * know a provider's rate limit, and holds a whole batch for its slowest job.
 */
export function startWorker(foundation: Foundation, boss: PgBoss, unthrottled: Provider[]): Worker {
  const providers = unthrottled.map((provider) => throttle(provider, wake));
  const tracks = lanes.map((lane) => ({
    ...lane,
    providers: providers.filter(({ channel }) => channel === lane.channel),
    sending: new Map<string, Promise<void>>(),
  }));
  type Track = (typeof tracks)[number];
  const expected = new Set(lanes.map(({ name }) => name));
  const underWay = new Map<() => Promise<void>, Promise<void>>();
  let [isAnyWaiting, isStopping, isCutOff] = [false, false, false];

  /** Starts a chore, unless it is still running. */
  function run(chore: () => Promise<void>, afterwards?: () => void): void {
    if (underWay.has(chore)) return;
    const running = chore()
      .catch(noteFault)
      .finally(() => {
        underWay.delete(chore);
        afterwards?.();
      });
    underWay.set(chore, running);
  }

  function roomIn({ isCode, providers, sending }: Track): number {
    const free = sendsAtOnce[isCode ? "codes" : "notices"] - sending.size;
    const turns = providers.reduce((sum, provider) => sum + provider.room(isCode), 0);
    return providers.length === 0 ? free : Math.min(free, turns);
  }

  function isReady(track: Track): boolean {
    return !isStopping && expected.has(track.name) && roomIn(track) > 0;
  }

  function wake(): void {
    if (tracks.some(isReady)) run(fetchAndSend, wake);
  }

  /** One lane after another, so that codes take a provider's turns before notices count them. */
  async function fetchAndSend(): Promise<void> {
    for (const track of tracks) {
      if (!isReady(track)) continue;
      const batchSize = roomIn(track);
      expected.delete(track.name);
      const jobs = await boss.fetch(track.name, { batchSize });
      if (jobs.length === batchSize) expected.add(track.name);
      // After a long outage, pg-boss may hand back a job that is still being sent.
      const ids = jobs.map(({ id }) => id).filter((id) => !track.sending.has(id));
      const claimed = ids.length > 0 ? await readClaimed(foundation, ids) : [];
      for (const id of ids) {
        const message = claimed.find((message) => message.id === id);
        const sent = work(track, id, message)
          .catch(noteFault)
          .finally(() => {
            track.sending.delete(id);
            wake();
          });
        track.sending.set(id, sent);
      }
    }
  }

  async function work({ name, providers }: Track, id: string, message?: Claimed): Promise<void> {
    const settlement = message && (await deliver(foundation, providers, message));
    // Were the result lost to a restart of Postgres, the message would be sent again.
    for (let tries = 1; ; tries++) {
      try {
        if (settlement) await settle(foundation, id, settlement);
        await (settlement?.status === "queued" ? boss.fail(name, id) : boss.deleteJob(name, id));
        return;
      } catch (fault) {
        if (isStopping || tries === triesAtSettling) throw fault;
        await pause(pollMilliseconds);
      }
    }
  }

  async function poll(): Promise<void> {
    const waiting = await findWaiting(foundation);
    [isAnyWaiting, isCutOff] = [waiting.length > 0, false];
    for (const message of waiting) expected.add(laneOf(message).name);
  }

  /** Keeps this instance's jobs, and then has pg-boss free those of a dead one. */
  async function beat(): Promise<void> {
    for (const { name, sending } of tracks) if (sending.size > 0) await boss.touch(name, [...sending.keys()]);
    if (isAnyWaiting && !isStopping) run(supervise);
  }

  function supervise(): Promise<void> {
    return boss.supervise();
  }

  /** Once an outage, not at every poll. */
  function noteFault(fault: unknown): void {
    if (!isCutOff) foundation.log.error({ fault }, "outbox fault");
    isCutOff = true;
  }

  const polling = setInterval(() => run(poll, wake), pollMilliseconds);
  const beating = setInterval(() => run(beat), (heartbeatSeconds * 1000) / 5);
  wake();

  return {
    wake({ name }) {
      expected.add(name);
      wake();
    },
    async stop() {
      isStopping = true;
      clearInterval(polling);
      await Promise.all(underWay.values());
      await Promise.all(tracks.flatMap(({ sending }) => [...sending.values()]));
      clearInterval(beating);
    },
  };
}
