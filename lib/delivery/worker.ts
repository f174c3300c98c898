import { setTimeout as pause } from "node:timers/promises";
import type { Foundation } from "@/lib/context";
import { deliver } from "./deliver";
import { routes } from "./message";
import type { Provider } from "./provider";
import { type Claimed, claim, type Lane, leaseSeconds, renewLeases, type Settlement, settle } from "./queue";
import { type Throttled, throttle } from "./throttle";

export type Worker = { wake(): void; stop(): Promise<void> };

/** Polling finds only retries and what other instances left behind. */
const pollMilliseconds = 500;
const sendsAtOnce = { codes: 16, notices: 8 };
const triesAtSettling = 60;

const lanes: Lane[] = routes.flatMap((channel) => [true, false].map((isCode) => ({ channel, isCode })));

/** Claims only what can be sent this instant, so nothing waits in memory and the queue alone sets the order. */
export function startWorker(foundation: Foundation, unthrottled: Provider[]): Worker {
  const providers = unthrottled.map((provider) => throttle(provider, catchUp));
  const sending = new Map<Claimed, Promise<void>>();
  let claiming: Promise<void> | undefined;
  let [isWoken, isBehind, isStopping, isCutOff] = [false, false, false, false];

  const providersOf = ({ channel }: Pick<Lane, "channel">): Throttled[] =>
    providers.filter((provider) => provider.channel === channel);
  const sendingIds = (): string[] => [...sending.keys()].map(({ id }) => id);

  function roomIn(lane: Lane): number {
    const free = sendsAtOnce[lane.isCode ? "codes" : "notices"] - countIn(lane, [...sending.keys()]);
    const turns = providersOf(lane).map((provider) => provider.room(lane.isCode));
    return turns.length === 0
      ? free
      : Math.min(
          free,
          turns.reduce((sum, room) => sum + room),
        );
  }

  function wake(): void {
    isWoken = true;
    if (claiming || isStopping) return;
    isWoken = false;
    claiming = claimAndSend()
      .catch(noteFault)
      .finally(() => {
        claiming = undefined;
        // The statement that was under way may have missed a message that committed meanwhile.
        if (isWoken) wake();
      });
  }

  function catchUp(): void {
    if (isBehind || claiming) wake();
  }

  async function claimAndSend(): Promise<void> {
    const rooms = lanes.map((lane) => ({ ...lane, room: roomIn(lane) }));
    const claimed = await claim(foundation, rooms, sendingIds());
    isCutOff = false;
    isBehind = rooms.some((lane) => countIn(lane, claimed) >= lane.room);
    for (const message of claimed.toSorted((a, b) => Number(b.kind === "code") - Number(a.kind === "code"))) {
      const sent = deliver(foundation, providersOf(message), message)
        .then((settlement) => settleStubbornly(message.id, settlement))
        .catch(noteFault)
        .finally(() => {
          sending.delete(message);
          if (isBehind) wake();
        });
      sending.set(message, sent);
    }
  }

  /** Were the result lost to a restart of Postgres, the message would be sent again. */
  async function settleStubbornly(id: string, settlement: Settlement): Promise<void> {
    for (let tries = 1; ; tries++) {
      try {
        return await settle(foundation, id, settlement);
      } catch (fault) {
        if (isStopping || tries === triesAtSettling) throw fault;
        await pause(pollMilliseconds);
      }
    }
  }

  /** Once an outage, not at every poll. */
  function noteFault(fault: unknown): void {
    if (!isCutOff) foundation.log.error({ fault }, "outbox fault");
    isCutOff = true;
  }

  const polling = setInterval(wake, pollMilliseconds);
  const renewing = setInterval(
    () => sending.size > 0 && renewLeases(foundation, sendingIds()).catch(noteFault),
    (leaseSeconds * 1000) / 3,
  );
  wake();

  return {
    wake,
    async stop() {
      isStopping = true;
      clearInterval(polling);
      await claiming;
      await Promise.all(sending.values());
      clearInterval(renewing);
    },
  };
}

function countIn({ channel, isCode }: Lane, messages: Claimed[]): number {
  return messages.filter((message) => message.channel === channel && (message.kind === "code") === isCode)
    .length;
}
