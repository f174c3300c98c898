import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { waitFor } from "../support/wait";

const schema = "regain_jobs";
const queue = "sample-queue";

/**
 * Regain writes only pg-boss's `version`, `queue` and `job`. The release's own pg-boss fills the other
 * tables here, on a queue that Regain does not read, so that a later pg-boss has rows to migrate in each.
 */
export async function fillJobTables(root: string, connectionString: string): Promise<void> {
  const entry = createRequire(join(root, "package.json")).resolve("pg-boss");
  const { PgBoss }: typeof import("pg-boss") = await import(pathToFileURL(entry).href);
  const boss = new PgBoss({
    connectionString,
    schema,
    supervise: false,
    schedule: false,
    bamIntervalSeconds: 10,
    persistWarnings: true,
    persistQueueStats: true,
  });
  // This writes `instance`.
  await boss.start();
  try {
    await boss.createQueue(queue, { warningQueueSize: 1 });
    await boss.schedule(queue, "0 0 1 1 *");
    await boss.subscribe("sample-event", queue);
    await boss.send(queue);
    await boss.flow([
      { ref: "first", name: queue },
      { ref: "second", name: queue, dependsOn: ["first"] },
    ]);
    // This writes `queue_stats`, and a `warning` of the backlog.
    await boss.supervise(queue);
    // Only pg-boss's migrations write `bam`, by this function of its schema.
    await boss
      .getDb()
      .executeSql(`select ${schema}.job_table_run_async('sample', $1, 'select 1', 'job_common')`, [
        await boss.schemaVersion(),
      ]);
    await waitFor("pg-boss's background command", async () =>
      (await boss.getBamEntries()).every(({ status }) => status === "completed"),
    );
  } finally {
    await boss.stop();
  }
}
