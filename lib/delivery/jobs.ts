import { sql } from "drizzle-orm";
import { type Db, fromDrizzle, PgBoss } from "pg-boss";
import type { Database, Queryable } from "@/db/client";
import type { Foundation } from "@/lib/context";
import { channels, type Route } from "./message";

/** A pg-boss queue. Codes and notices each have one on every route, so that neither waits behind the other. */
export type Lane = { name: string; channel: Route; isCode: boolean };

export function laneOf({ channel, kind }: { channel: Route; kind: string }): Lane {
  const isCode = kind === "code";
  return { name: `${channel}-${isCode ? "codes" : "notices"}`, channel, isCode };
}

/** Codes first. */
export const lanes: Lane[] = [
  ...channels.flatMap((channel) => ["code", "notice"].map((kind) => laneOf({ channel, kind }))),
  laneOf({ channel: "webhook", kind: "event" }),
];

/** How long the jobs of an instance that has died stay its own: the least that pg-boss allows. */
export const heartbeatSeconds = 10;

export async function openJobs({ db, log }: Foundation): Promise<PgBoss> {
  const boss = new PgBoss({
    db: onPool(db),
    schema: "regain_jobs",
    // The worker calls supervise() itself, and only while messages wait.
    supervise: false,
    monitorIntervalSeconds: 1,
    // A rebuild could outlast the pool's deadline.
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
    for (const { name } of lanes) if (!existing.has(name)) await boss.createQueue(name);
    return boss;
  } catch (fault) {
    await boss.stop();
    throw fault;
  }
}

/** The job has the message's id and no data. */
export async function addJob(boss: PgBoss, tx: Queryable, lane: Lane, id: string): Promise<void> {
  await boss.send(lane.name, null, {
    id,
    db: fromDrizzle(tx, sql),
    heartbeatSeconds,
    // The message's own expiry ends the retries, long before this.
    retryLimit: 100_000,
    retryBackoff: true,
    // Someone is waiting for a code, so its retries stay close together.
    retryDelayMax: lane.isCode ? 15 : 300,
  });
}

/** postgres.js refuses BEGIN on a pool. Postgres runs a script as one transaction without it. */
function onPool({ $client }: Database): Db {
  return {
    async executeSql(text, values) {
      const script = text.replace(/^\s*BEGIN;([\s\S]*)COMMIT;\s*$/, "$1");
      // A script answers with a list of rows for each statement.
      return { rows: (await $client.unsafe(script, values as never[])).flat() };
    },
  };
}
