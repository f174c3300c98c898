import { readFile } from "node:fs/promises";
import { setTimeout as pause } from "node:timers/promises";
import { sql } from "drizzle-orm";
import { type Figures, runJobs } from "../load";
import { type Bench, openSite } from "../site";
import { customersAtOnce } from "./throughput";

const [warmUp, measured] = [32, 160];

/** Counted from Postgres's own log, so `begin`, `commit`, the sending of messages and the polls are all in it. */
export async function measureStatements(bench: Bench): Promise<Figures> {
  await using site = await openSite(bench, {
    customers: warmUp + 2 * measured,
    async prepare({ db }) {
      const [database] = await db.execute(sql`select current_database() as name`);
      await db.execute(sql`alter database ${sql.identifier(`${database?.name}`)} set log_statement = 'all'`);
    },
  });

  /** The statements so far, once the last notices have been sent. */
  async function countAfter(recoveries: number, atOnce: number): Promise<number> {
    await runJobs(recoveries, atOnce, () => site.walk().to("done"));
    await pause(1000);
    return (
      (await readFile(bench.postgresLog, "utf8")).match(/ LOG: {2}(statement|execute [^:]+):/g)?.length ?? 0
    );
  }

  const start = await countAfter(warmUp, customersAtOnce);
  const afterMany = await countAfter(measured, customersAtOnce);
  const afterSingle = await countAfter(measured, 1);
  return {
    [`statements a recovery, ${customersAtOnce} at once`]: (afterMany - start) / measured,
    "statements a recovery, one at a time": (afterSingle - afterMany) / measured,
  };
}
