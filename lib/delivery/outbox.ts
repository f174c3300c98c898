import { randomUUID } from "node:crypto";
import { sql } from "drizzle-orm";
import { fromDrizzle, PgBoss } from "pg-boss";
import type { Queryable } from "@/db/client";
import { messages } from "@/db/schema";
import type { Foundation } from "@/lib/context";
import { compose, type Draft, type RenderEmail } from "./compose";
import { deliver } from "./deliver";
import type { Destination, Provider } from "./message";

export type Outgoing = Draft & { accountId: string; recoveryId?: string; expiresAt: Date };

export type Outbox = {
  canReach(destination: Destination): boolean;
  /** The message exists only if the transaction commits. */
  queue(tx: Queryable, outgoing: Outgoing): Promise<void>;
  /** Call after the commit, so that the message does not wait for the next poll. */
  wake(): void;
  startWorker(): Promise<void>;
  close(): Promise<void>;
};

type Parts = { databaseUrl: string; providers: Provider[]; renderEmail: RenderEmail };

const queueName = "messages";

export async function openOutbox(foundation: Foundation, parts: Parts): Promise<Outbox> {
  const boss = new PgBoss({
    connectionString: parts.databaseUrl,
    schema: "regain_jobs",
    max: 4,
    schedule: false,
  });
  boss.on("error", (fault) => foundation.log.error({ fault }, "job queue fault"));
  await boss.start();
  await boss.createQueue(queueName, {
    expireInSeconds: 30,
    retryLimit: 400,
    retryDelay: 1,
    retryBackoff: true,
    retryDelayMax: 300,
  });
  let workerId: string | undefined;

  return {
    canReach: ({ channel }) => parts.providers.some((provider) => provider.channel === channel),

    async queue(tx, outgoing) {
      const id = randomUUID();
      const message = compose(foundation, parts.renderEmail, outgoing);
      await tx.insert(messages).values({
        id,
        accountId: outgoing.accountId,
        recoveryId: outgoing.recoveryId,
        channel: message.channel,
        kind: message.kind,
        sealedBody: foundation.keys.seal("message", id, message),
        queuedAt: foundation.now(),
        expiresAt: outgoing.expiresAt,
      });
      await boss.send(queueName, { id }, { db: fromDrizzle(tx, sql) });
    },

    wake() {
      if (workerId) boss.notifyWorker(workerId);
    },

    async startWorker() {
      const options = { batchSize: 10, burstWhenBatchFull: true, pollingIntervalSeconds: 1 };
      workerId = await boss.work<{ id: string }>(queueName, options, async (jobs) => {
        const done = await Promise.all(jobs.map((job) => deliver(foundation, parts.providers, job.data.id)));
        // pg-boss retries the whole batch; messages that are done with are passed over then.
        if (done.includes(false)) throw new Error("A provider asked for a retry");
      });
    },

    close: () => boss.stop({ timeout: 15_000 }),
  };
}
