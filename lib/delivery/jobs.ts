import { sql } from "drizzle-orm";
import { type Db, fromDrizzle, PgBoss } from "pg-boss";
import type { Database, Queryable } from "@/db/client";
import type { BaseServices } from "@/lib/base/services";
import { channels, type OutboxChannel } from "@/lib/rules/message";

/** A pg-boss queue. Codes and notices each have one on every channel, so that neither waits behind the other. */
export type Queue = { name: string; channel: OutboxChannel; isCode: boolean };

export function queueOf({ channel, kind }: { channel: OutboxChannel; kind: string }): Queue {
  // A customer waits for a link past a pause too, but any stranger can have one sent, so it is no code.
  const isCode = kind === "code";
  return { name: `${channel}-${isCode ? "codes" : "notices"}`, channel, isCode };
}

/** Codes first. */
export const queues: Queue[] = [
  ...channels.flatMap((channel) => ["code", "notice"].map((kind) => queueOf({ channel, kind }))),
  queueOf({ channel: "webhook", kind: "event" }),
];

/** After this long, a dead instance's jobs go to another. It is the least that pg-boss allows. */
export const heartbeatSeconds = 10;

export async function openJobs({ db, log }: BaseServices): Promise<PgBoss> {
  const boss = new PgBoss({
    db: onPool(db),
    schema: "regain_jobs",
    // The worker calls supervise() itself, and only while messages wait.
    supervise: false,
    monitorIntervalSeconds: 1,
    // Rebuilding an index could outlast the pool's deadline.
    reindex: false,
    schedule: false,
    registerInstance: false,
    openTelemetry: { enabled: false },
  });
  boss.on("error", (fault) => log.error({ fault }, "outbox fault"));
  try {
    // An instance may lose the race to install the schema.
    await boss.start({ attempts: 3 });
    const existing = new Set((await boss.getQueues()).map(({ name }) => name));
    for (const { name } of queues) if (!existing.has(name)) await boss.createQueue(name);
    return boss;
  } catch (fault) {
    await boss.stop();
    throw fault;
  }
}

/** The job has the message's id and no data. */
export async function addJob(boss: PgBoss, tx: Queryable, queue: Queue, id: string): Promise<void> {
  await boss.send(queue.name, null, {
    id,
    db: fromDrizzle(tx, sql),
    heartbeatSeconds,
    // The message's own expiry ends the retries, long before this.
    retryLimit: 100_000,
    retryBackoff: true,
    // Someone is waiting for a code, so its retries stay close together.
    retryDelayMax: queue.isCode ? 15 : 300,
  });
}

/** Lets pg-boss share our pool. */
function onPool({ $client }: Database): Db {
  return {
    async executeSql(text, values = []) {
      if (values.length > 0)
        return { rows: await $client.unsafe(text, values as never[], { prepare: true }) };
      // A script may hold BEGIN and COMMIT, which postgres.js allows only on a reserved connection.
      // If the script fails halfway, releasing the connection closes it, and so rolls back.
      using connection = await $client.reserve();
      // A script returns a list of rows for each statement.
      return { rows: (await connection.unsafe(text)).flat() };
    },
  };
}
