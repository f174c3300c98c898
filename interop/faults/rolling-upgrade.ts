import type { Step } from "@/e2e/kit/names";
import type { Instance } from "@/e2e/support/instance";
import { Build } from "@/upgrade/support/build";
import { toCsv, toImportRow } from "@/upgrade/support/csv";
import { waitFor } from "@/upgrade/support/wait";
import { passingReasons } from "./browser";
import { shuffle } from "./chance";
import { check } from "./checks";
import { baseConfig, Cluster, everyWayConfig } from "./cluster";
import { type Crowd, patienceSeconds } from "./crowd";
import type { Report } from "./fault-run";
import { Journey, type World } from "./journey";
import { makePlans, type Plan } from "./plans";
import { directories } from "./stores";
import { failProviders } from "./strikes";
import { Tally } from "./tally";

/** While the new build migrates, while both serve, while the last old instance stops, and after that. */
const phases = ["migration", "mixed", "last stop", "upgraded"] as const;
type Phase = (typeof phases)[number];

const stops = (["identity", "questions", "send", "reset"] as const).flatMap((step) =>
  phases.map((phase) => ({ step, phase })),
);

/** Each costs a run of the release's command. */
const mostPasses = 3;

/**
 * Replaces two instances of a release, one at a time. Customers sit at each step, with the release's page
 * showing, and go on in each phase. The new build turns on the ways in that the release lacks.
 */
export async function runRollingUpgrade(
  crowd: Crowd,
  { seed, recoveries, release }: { seed: number; recoveries: number; release: string },
): Promise<Report> {
  await using cluster = await Cluster.open();
  await using store = await directories["built-in"]();
  const plans = makePlans({ seed, recoveries, racingShare: 0 });
  const callers = plans.filter(({ way }) => way === "help-desk pass");
  for (const plan of callers.splice(mostPasses)) plan.way = "answers";
  const early = plans.filter((plan) => plan.way === "answers" || callers.includes(plan));
  const late = plans.filter((plan) => !early.includes(plan));
  cluster.site.customers.push(...plans.map(({ customer }) => customer));

  cluster.configure(baseConfig);
  const passes = await prepareRelease(cluster, release, callers);
  const [first, second] = await Promise.all([cluster.start(release), cluster.start(release)]);
  const worldOf = (plan: Plan): World => ({
    crowd,
    inbox: cluster.inbox,
    reasons: [...passingReasons, "form.outdated"],
    chooseOrigin: () => cluster.chooseOrigin(),
    callHelpDesk: async () => passes.get(plan) ?? "",
  });
  const goOn = await seat(shuffle(early, seed, "seats"), worldOf);

  const injected = new Tally();
  const statuses = [await cluster.stop(first, "SIGTERM")];
  cluster.configure(everyWayConfig);
  const current = await startUnderTraffic(cluster, () => goOn("migration"));

  // A message that fails is retried by either build, so the old one also sends the kinds that it does not know.
  failProviders(cluster, injected, seed, 0);
  await Promise.all([
    goOn("mixed"),
    ...late.map((plan) => crowd.follow(plan, () => takeNewWay(plan, worldOf(plan), current))),
  ]);
  const isReady = (await fetch(`${second.url}/readyz`)).ok;

  const running = goOn("last stop");
  await waitFor("a request", whenLogGrows(second), patienceSeconds).catch(() => {});
  statuses.push(await cluster.stop(second, "SIGTERM"));
  await Promise.all([running, cluster.start()]);
  await goOn("upgraded");
  injected.add("instance replaced", 2);

  const checks = await cluster.withServices((services) =>
    // The first release does not tell the owner of a pass.
    check({
      cluster,
      services,
      store,
      plans,
      crowd,
      passes: [...passes.values()],
      optionalKind: "pass-issued",
    }),
  );
  const problems = statuses.filter((status) => status !== 0).map((status) => `One ended with ${status}`);
  if (!isReady) problems.push("One was not ready after the migration");
  return { injected, checks: { ...checks, "the old instances served until they were stopped": problems } };
}

/** Imports the customers and issues the passes with the release's own command. */
async function prepareRelease(
  cluster: Cluster,
  release: string,
  callers: Plan[],
): Promise<Map<Plan, string>> {
  using build = new Build(release);
  const { env, site } = cluster;
  await build.run(["import", "all.csv"], {
    env,
    files: { "all.csv": toCsv(site.customers.map(toImportRow)) },
  });
  const passes = new Map<Plan, string>();
  for (const plan of callers) {
    passes.set(plan, JSON.parse(await build.run(["pass", plan.customer.username, "--json"], { env })).pass);
  }
  return passes;
}

/** Takes each customer to their stop. The result lets those of a phase go on, and resolves once they are done. */
async function seat(plans: Plan[], worldOf: (plan: Plan) => World): Promise<(phase: Phase) => Promise<void>> {
  const seats = plans.map((plan, position) => {
    const { step, phase } = stops[position % stops.length] as (typeof stops)[number];
    const [seated, released] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
    async function beforeStep(reached: Step): Promise<void> {
      if (reached !== step) return;
      seated.resolve();
      await released.promise;
    }
    const world = { ...worldOf(plan), beforeStep };
    const done = world.crowd.follow(plan, () => new Journey(plan, world).run());
    return { phase, done, release: released.resolve, seated: Promise.race([seated.promise, done]) };
  });
  await Promise.all(seats.map(({ seated }) => seated));
  return async (phase) => {
    const due = seats.filter((seat) => seat.phase === phase);
    for (const { release } of due) release();
    await Promise.all(due.map(({ done }) => done));
  };
}

/** A start takes seconds and a migration a moment. So the migrations' lock is held until requests are running. */
async function startUnderTraffic(cluster: Cluster, startTraffic: () => Promise<void>): Promise<Instance> {
  const sql = cluster.site.db.$client;
  const hasServed = whenLogGrows(cluster.serving[0] as Instance);
  const { both } = await sql.begin(async (tx) => {
    await tx`select pg_advisory_xact_lock(hashtext('regain migrations'))`;
    const starting = cluster.start();
    const isWaiting = async (): Promise<boolean> =>
      (await tx`select from pg_locks where locktype = 'advisory' and not granted`).length > 0;
    await Promise.race([starting, waitFor("the migration", isWaiting, patienceSeconds)]);
    const both = Promise.all([starting, startTraffic()]);
    await Promise.race([both, waitFor("a request", hasServed, patienceSeconds)]);
    return { both };
  });
  return (await both)[0];
}

/** The release has neither the pages nor the settings for these ways, so it serves only from step 3 on. */
function takeNewWay(plan: Plan, world: World, current: Instance): Promise<void> {
  let isAtStep3 = false;
  return new Journey(plan, {
    ...world,
    chooseOrigin: () => (isAtStep3 ? world.chooseOrigin() : current.url),
    async beforeStep(step) {
      isAtStep3 ||= step === "send";
    },
  }).run();
}

/** An instance logs each attempt at a step. */
function whenLogGrows(instance: Instance): () => boolean {
  const before = instance.output().length;
  return () => instance.output().length > before;
}
