import type { Queryable } from "@/db/client";
import type { Foundation } from "@/lib/context";
import { compose, type Draft, type RenderEmail } from "./compose";
import type { Destination } from "./message";
import type { Provider } from "./provider";
import { type Envelope, insertMessage } from "./queue";
import { startWorker, type Worker } from "./worker";

export type Outbox = {
  canReach(destination: Destination): boolean;
  /** The message exists only if the transaction commits. */
  queue(tx: Queryable, outgoing: Draft & Envelope): Promise<void>;
  /** Call after the commit, so that the message does not wait for the next poll. */
  wake(): void;
  startWorker(): void;
  /** Waits for the sends that are under way. */
  close(): Promise<void>;
};

type Parts = { providers: Provider[]; renderEmail: RenderEmail };

export function openOutbox(foundation: Foundation, { providers, renderEmail }: Parts): Outbox {
  let worker: Worker | undefined;
  return {
    canReach: ({ channel, to }) =>
      providers.some((provider) => provider.channel === channel && (provider.canReach?.(to) ?? true)),
    queue: (tx, outgoing) =>
      insertMessage(foundation, tx, outgoing, compose(foundation, renderEmail, outgoing)),
    wake: () => worker?.wake(),
    startWorker() {
      worker ??= startWorker(foundation, providers);
    },
    close: async () => worker?.stop(),
  };
}
