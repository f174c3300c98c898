import { availableParallelism, cpus } from "node:os";
import postgres from "postgres";
import { newPassword } from "@/e2e/kit/customer";
import { expectOutcome, type Figures, interleave, runJobs, timed } from "../load";
import { openPeer, type Peer } from "../peer-site";
import { customerAt } from "../seed";
import { type Bench, openSite, type Site } from "../site";
import { sum } from "../statistics";
import { recoverWithJavaScript } from "../with-javascript";

export const customersAtOnce = 16;
const rounds = 3;
/** Recoveries. Better Auth spends its time in a native hash, and so has little to warm up. */
const sizes = {
  plain: { warmUp: 1700, run: 144 },
  withJavaScript: { warmUp: 100, run: 64 },
  peer: { warmUp: 48, run: 80 },
};

type Contender = keyof typeof sizes;
type Run = { milliseconds: number; processor: Figures };

/** One instance a core is started, and warmed up once. The first figures use only one of them. */
export async function measureThroughput(bench: Bench): Promise<Figures> {
  const cores = availableParallelism();
  const counts = new Set([1, cores]);
  const totalOf = (name: Contender): number => sizes[name].warmUp + counts.size * rounds * sizes[name].run;
  const customers = totalOf("plain") + totalOf("withJavaScript");
  await using site = await openSite(bench, { customers, instances: cores });
  await using peer = await openPeer(bench, { customers: totalOf("peer"), instances: cores });

  for (const name of ["peer", "withJavaScript", "plain"] as const) {
    await runJobs(sizes[name].warmUp, customersAtOnce, jobsOn(site, peer, cores)[name]);
  }
  const figures: Figures = {};
  for (const instances of counts) Object.assign(figures, await compare(site, peer, instances));
  await checkPasswords(site, customers);
  await peer.check();
  return figures;
}

function jobsOn(site: Site, peer: Peer, instances: number): Record<Contender, () => Promise<unknown>> {
  return {
    plain: () => site.walk(undefined, { instances }).to("done"),
    withJavaScript: () => recoverWithJavaScript(site, instances),
    peer: () => peer.reset(instances),
  };
}

/** The contenders take turns, so that a drift in the machine's speed favours none. */
async function compare(site: Site, peer: Peer, instances: number): Promise<Figures> {
  const jobs = jobsOn(site, peer, instances);
  const runOf = (name: Contender) => (): Promise<Run> =>
    measureRun(site, () => runJobs(sizes[name].run, customersAtOnce, jobs[name]));
  const runs = await interleave(
    rounds,
    { plain: runOf("plain"), peer: runOf("peer"), withJavaScript: runOf("withJavaScript") },
    0,
  );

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
