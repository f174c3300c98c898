import type { Services } from "@/lib/flows/context";
import { givePass } from "@/lib/flows/help-desk/pass";
import { passingReasons } from "./browser";
import { type Checks, check } from "./checks";
import { Cluster, everyWayConfig } from "./cluster";
import { type Crowd, Setback } from "./crowd";
import { Journey } from "./journey";
import { type Mix, makePlans } from "./plans";
import { type DirectoryName, directories, seedCustomers } from "./stores";
import { planStrikes } from "./strikes";
import type { Tally } from "./tally";

export type Report = { injected: Tally; checks: Checks };

/** Takes the crowd's recoveries through killed instances, restarts of Postgres and failing providers. */
export async function runFaults(crowd: Crowd, mix: Mix, directory: DirectoryName): Promise<Report> {
  await using cluster = await Cluster.open();
  await using store = await directories[directory](cluster.site.postgres.url);
  cluster.configure({ ...everyWayConfig, ...store.config }, store.env);
  const plans = makePlans(mix);
  cluster.site.customers.push(...plans.map(({ customer }) => customer));

  return await cluster.withServices(async (services) => {
    await seedCustomers(services, store, cluster.site.customers);
    await Promise.all([cluster.start(), cluster.start()]);
    const strikes = planStrikes(cluster, mix.seed, mix.recoveries);
    const passes: string[] = [];
    await crowd.admit(plans, (plan) =>
      new Journey(plan, {
        crowd,
        inbox: cluster.inbox,
        reasons: passingReasons,
        chooseOrigin: () => cluster.chooseOrigin(),
        async callHelpDesk() {
          const pass = await askForPass(services, plan.customer.username);
          passes.push(pass);
          return pass;
        },
        // Not every customer has a step 2.
        afterStep: async (step) => (step === "questions" ? undefined : strikes.progress()),
      }).run(),
    );
    await strikes.finish();
    return {
      injected: strikes.injected,
      checks: await check({ cluster, services, store, plans, crowd, passes }),
    };
  });
}

/** What `regain pass` does, without a process for each call. */
async function askForPass(services: Services, username: string): Promise<string> {
  const desk = { ...services, staff: { actor: "agent", systemUser: "agent" } };
  const outcome = await givePass(desk, username).catch(() => {
    throw new Setback("help desk unavailable");
  });
  if (!outcome.ok) throw new Error(`The help desk refused: ${outcome.reason}`);
  return outcome.pass;
}
