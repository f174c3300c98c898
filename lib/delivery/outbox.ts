import type { Queryable } from "@/db/client";
import { afterCommit } from "@/db/transaction";
import type { BaseServices } from "@/lib/base/services";
import type { Language } from "@/lib/rules/languages";
import type { Destination, Message, OutboxChannel, Template } from "@/lib/rules/message";
import { compose, type RenderEmail } from "./compose";
import { addJob, migrateJobs, openJobs, queueOf } from "./jobs";
import type { Provider } from "./provider";
import { insertMessage, type MessageOptions } from "./store";
import { startWorker, type Worker } from "./worker";

export type Outbox = {
  canReach(destination: Destination): boolean;
  /** Whether the channel has a provider other than this one. */
  hasBackup(channel: OutboxChannel, provider: string): boolean;
  compose(destination: Destination, language: Language, template: Template): Message;
  /** The message exists only if the transaction commits. */
  queue(tx: Queryable, message: Message, options: MessageOptions): Promise<void>;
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
    async queue(tx, message, options) {
      const queue = queueOf(message);
      await addJob(boss, tx, queue, await insertMessage(base, tx, message, options));
      afterCommit(tx, () => worker?.wake(queue));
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
