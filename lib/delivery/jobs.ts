import { sql } from "drizzle-orm";
import { type Db, fromDrizzle, PgBoss } from "pg-boss";
import type { Database, Queryable } from "@/db/client";
import { migratedByAnotherBuild } from "@/db/migrate";
import { SetupError } from "@/lib/base/config/setup-error";
import type { Log } from "@/lib/base/log";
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

/**
 * Migrates pg-boss's schema on the pool that has no deadline. pg-boss leaves some index builds to run in the
 * background, so this resolves with a function that stops those.
 */
export async function migrateJobs({ reportDb, log }: BaseServices): Promise<() => Promise<void>> {
  const migrator = createBoss(reportDb, log, { migrate: true });
  const stop = (): Promise<void> => migrator.stop({ graceful: false });
  try {
    // An instance may lose the race to install the schema.
    await migrator.start({ attempts: 3 });
    const existing = new Set((await migrator.getQueues()).map(({ name }) => name));
    for (const { name } of queues) if (!existing.has(name)) await migrator.createQueue(name);
    if ((await migrator.getBamStatus()).every(({ status }) => status === "completed")) await stop();
    return stop;
  } catch (fault) {
    await stop();
    throw fault;
  }
}

/** Needs `migrateJobs` to have run. */
export async function openJobs({ db, log }: BaseServices): Promise<PgBoss> {
  const boss = createBoss(db, log, { migrate: false });
  try {
    return await boss.start();
  } catch (fault) {
    await boss.stop();
    // pg-boss says this of any version but its own, and an older schema has just been migrated.
    const isNewer = fault instanceof Error && fault.message.includes("requires migrations");
    throw isNewer ? new SetupError(`DATABASE_URL: ${migratedByAnotherBuild}`) : fault;
  }
}

function createBoss(db: Database, log: Log, { migrate }: { migrate: boolean }): PgBoss {
  const boss = new PgBoss({
    db: onPool(db),
    schema: "regain_jobs",
    migrate,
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
  return boss;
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
