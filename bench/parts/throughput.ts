import { availableParallelism, cpus } from "node:os";
import postgres from "postgres";
import { newPassword } from "@/e2e/kit/customer";
import { expectOutcome, type Figures, runJobs } from "../load";
import { customerAt } from "../seed";
import { type Bench, openSite, type Site } from "../site";

export const customersAtOnce = 16;
const [warmUp, measured] = [800, 600];

export async function measureThroughput(bench: Bench): Promise<Figures> {
  const figures: Figures = {};
  for (const instances of new Set([1, availableParallelism()])) {
    await using site = await openSite(bench, { customers: warmUp + measured, instances });
    const recover = (): Promise<unknown> => site.walk().to("done");
    await runJobs(warmUp, customersAtOnce, recover);
    const before = await readProcessorTimes(site);
    figures[`recoveries a second, ${instances} instance(s)`] = await runJobs(
      measured,
      customersAtOnce,
      recover,
    );
    for (const [name, after] of Object.entries(await readProcessorTimes(site))) {
      figures[`  CPU ms a recovery, ${name} (${instances})`] = (after - (before[name] ?? 0)) / measured;
    }
    await checkPasswords(site, warmUp + measured);
  }
  return figures;
}

async function readProcessorTimes(site: Site): Promise<Figures> {
  const regain = (await site.readMetric("process_cpu_seconds_total")).reduce(
    (sum, seconds) => sum + seconds * 1000,
    0,
  );
  const { user, system } = process.cpuUsage();
  const driver = (user + system) / 1000;
  const machine = cpus().reduce((sum, { times }) => sum + times.user + times.sys + times.irq, 0);
  return { Regain: regain, "load driver": driver, "Postgres and the rest": machine - regain - driver };
}

async function checkPasswords(site: Site, count: number): Promise<void> {
  await using sql = postgres(site.databaseUrl, { max: 1 });
  const [changed] =
    await sql`select count(*)::int from regain.customers where password_chosen_at is not null`;
  expectOutcome(changed?.count, count);
  expectOutcome(await site.walk(customerAt(count - 1)).canSignIn(newPassword), true);
}
