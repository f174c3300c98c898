import { randomUUID } from "node:crypto";
import { afterCommit } from "@/db/transaction";
import type { Write } from "@/db/write";
import type { BaseServices } from "@/lib/base/services";
import type { Language } from "@/lib/rules/languages";
import type { Destination, Message, OutboxChannel, Template } from "@/lib/rules/message";
import { compose, type RenderEmail } from "./compose";
import { addJob, migrateJobs, openJobs, queueOf } from "./jobs";
import type { Provider } from "./provider";
import { type MessageOptions, toInsertMessage } from "./store";
import { startWorker, type Worker } from "./worker";

export type Outbox = {
  canReach(destination: Destination): boolean;
  /** Whether the channel has a provider other than this one. */
  hasBackup(channel: OutboxChannel, provider: string): boolean;
  compose(destination: Destination, language: Language, template: Template): Message;
  /** Write it inside a transaction, as the message's job is a second statement. */
  toQueue(message: Message, options: MessageOptions): Write;
  startWorker(): void;
  /** Waits for the sends that are under way. */
  close(): Promise<void>;
};

export async function openOutbox(
  base: BaseServices,
  providers: Provider[],
  renderEmail: RenderEmail,
): Promise<Outbox> {
  const stopMigrating = await migrateJobs(base);
  const boss = await openJobs(base).catch(async (fault) => {
    await stopMigrating();
    throw fault;
  });
  let worker: Worker | undefined;

  return {
    canReach: ({ channel, to }) =>
      providers.some((provider) => provider.channel === channel && (provider.canReach?.(to) ?? true)),
    hasBackup: (channel, name) =>
      providers.some((provider) => provider.channel === channel && provider.name !== name),
    compose: (destination, language, template) => compose(base, renderEmail, destination, language, template),
    toQueue(message, options) {
      const [id, queue] = [randomUUID(), queueOf(message)];
      return {
        getSQL: () => toInsertMessage(base, id, message, options),
        async afterwards(tx) {
          await addJob(boss, tx, queue, id);
          afterCommit(tx, () => worker?.wake(queue));
        },
      };
    },
    startWorker() {
      worker ??= startWorker(base, boss, providers);
    },
    async close() {
      await worker?.stop();
      await Promise.all([boss.stop(), stopMigrating()]);
    },
  };
}
