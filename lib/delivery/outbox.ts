import { afterCommit, type Queryable } from "@/db/client";
import type { Foundation } from "@/lib/context";
import { compose, type Draft, type RenderEmail } from "./compose";
import { addJob, laneOf, openJobs } from "./jobs";
import type { Body, Destination } from "./message";
import type { Provider } from "./provider";
import { type Envelope, insertMessage } from "./store";
import { startWorker, type Worker } from "./worker";

export type Outbox = {
  canReach(destination: Destination): boolean;
  /** The message exists only if the transaction commits. */
  queue(tx: Queryable, outgoing: Draft & Envelope): Promise<void>;
  /** The same, for what is already in words. */
  queueBody(tx: Queryable, envelope: Envelope, body: Body): Promise<void>;
  startWorker(): void;
  /** Waits for the sends that are under way. */
  close(): Promise<void>;
};

type Parts = { providers: Provider[]; renderEmail: RenderEmail };

export async function openOutbox(foundation: Foundation, { providers, renderEmail }: Parts): Promise<Outbox> {
  const boss = await openJobs(foundation);
  let worker: Worker | undefined;

  async function queueBody(tx: Queryable, envelope: Envelope, body: Body): Promise<void> {
    const lane = laneOf(body);
    await addJob(boss, tx, lane, await insertMessage(foundation, tx, envelope, body));
    afterCommit(tx, () => worker?.wake(lane));
  }

  return {
    canReach: ({ channel, to }) =>
      providers.some((provider) => provider.channel === channel && (provider.canReach?.(to) ?? true)),
    queue: (tx, outgoing) => queueBody(tx, outgoing, compose(foundation, renderEmail, outgoing)),
    queueBody,
    startWorker() {
      worker ??= startWorker(foundation, boss, providers);
    },
    async close() {
      await worker?.stop();
      await boss.stop();
    },
  };
}
