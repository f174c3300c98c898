import { availableParallelism, cpus } from "node:os";
import postgres from "postgres";
import { newPassword } from "@/e2e/kit/customer";
import { expectOutcome, type Figures, interleave, runJobs, timed } from "../load";
import { openPeer } from "../peer-site";
import { customerAt } from "../seed";
import { type Bench, openSite, type Site } from "../site";
import { sum } from "../statistics";

export const customersAtOnce = 16;
const rounds = 3;
/** Recoveries. Better Auth spends its time in a native hash, and so has little to warm up. */
const sizes = {
  plain: { warmUp: 600, run: 160 },
  withJavaScript: { warmUp: 100, run: 96 },
  peer: { warmUp: 64, run: 96 },
};

type Contender = keyof typeof sizes;
type Run = { milliseconds: number; processor: Figures };

export async function measureThroughput(bench: Bench): Promise<Figures> {
  const figures: Figures = {};
  for (const instances of new Set([1, availableParallelism()])) {
    Object.assign(figures, await compare(bench, instances));
  }
  return figures;
}

/** The contenders take turns, so that a drift in the machine's speed favours none. */
async function compare(bench: Bench, instances: number): Promise<Figures> {
  const customers = totalOf("plain") + totalOf("withJavaScript");
  await using site = await openSite(bench, { customers, instances });
  await using peer = await openPeer(bench, { customers: totalOf("peer"), instances });
  const jobs: Record<Contender, () => Promise<unknown>> = {
    plain: () => site.walk().to("done"),
    withJavaScript: () => site.walk(undefined, { hasJavaScript: true }).to("done"),
    peer: peer.reset,
  };
  const runOf = (name: Contender) => (): Promise<Run> =>
    measureRun(site, () => runJobs(sizes[name].run, customersAtOnce, jobs[name]));

  for (const name of ["peer", "withJavaScript", "plain"] as const) {
    await runJobs(sizes[name].warmUp, customersAtOnce, jobs[name]);
  }
  const runs = await interleave(
    rounds,
    { plain: runOf("plain"), peer: runOf("peer"), withJavaScript: runOf("withJavaScript") },
    0,
  );
  await checkPasswords(site, customers);
  await peer.check();

  const rateOf = (name: Contender): number =>
    (rounds * sizes[name].run * 1000) / sum(runs[name].map(({ milliseconds }) => milliseconds));
  const processor = Object.keys(runs.plain[0]?.processor ?? {}).map((name) => [
    `  CPU ms a recovery, ${name} (${instances})`,
    sum(runs.plain.map((run) => run.processor[name] ?? 0)) / (rounds * sizes.plain.run),
  ]);
  return {
    [`recoveries a second, ${instances} instance(s)`]: rateOf("plain"),
    ...Object.fromEntries(processor),
    [`  with JavaScript, recoveries a second (${instances})`]: rateOf("withJavaScript"),
    [`  Better Auth as shipped, resets a second (${instances})`]: rateOf("peer"),
    [`  times Better Auth as shipped (${instances})`]: rateOf("plain") / rateOf("peer"),
    [`  times Better Auth as shipped, with JavaScript (${instances})`]:
      rateOf("withJavaScript") / rateOf("peer"),
  };
}

function totalOf(name: Contender): number {
  return sizes[name].warmUp + rounds * sizes[name].run;
}

async function measureRun(site: Site, work: () => Promise<unknown>): Promise<Run> {
  const before = await readProcessorTimes(site);
  const milliseconds = await timed(work);
  const used = Object.entries(await readProcessorTimes(site)).map(([name, after]) => [
    name,
    after - (before[name] ?? 0),
  ]);
  return { milliseconds, processor: Object.fromEntries(used) };
}

async function readProcessorTimes(site: Site): Promise<Figures> {
  const regain = sum(await site.readMetric("process_cpu_seconds_total")) * 1000;
  const { user, system } = process.cpuUsage();
  const driver = (user + system) / 1000;
  const machine = sum(cpus().map(({ times }) => times.user + times.sys + times.irq));
  return { Regain: regain, "load driver": driver, "Postgres and the rest": machine - regain - driver };
}

async function checkPasswords(site: Site, count: number): Promise<void> {
  await using sql = postgres(site.databaseUrl, { max: 1 });
  const [changed] =
    await sql`select count(*)::int from regain.customers where password_chosen_at is not null`;
  expectOutcome(changed?.count, count);
  expectOutcome(await site.walk(customerAt(count - 1)).canSignIn(newPassword), true);
}
