import { encodeForm } from "@/e2e/support/forms";
import { expectOutcome, type Figures, runJobs, timed } from "../load";
import { customerAt } from "../seed";
import { type Bench, openSite } from "../site";
import { percentile } from "../statistics";

const [warmUp, samples] = [100, 20];
const flooders = 32;
const maxPostsEach = 2000;

export async function measureFlood(bench: Bench): Promise<Figures> {
  await using site = await openSite(bench, { customers: warmUp + 2 * samples + 1 });
  const { form } = await site.walk().to("identity");
  const recover = (): Promise<number> => timed(() => site.walk().to("done"));
  const median = async (): Promise<number> =>
    percentile(await Array.fromAsync({ length: samples }, recover), 50);
  await runJobs(warmUp, 4, recover);
  const baseline = await median();

  let [posts, isOver] = [0, false];
  async function flood(): Promise<void> {
    let walk = site.walk(customerAt(0));
    for (let sent = 1; !isOver; sent++) {
      if (sent > maxPostsEach) throw new Error("The flood ran out before the recoveries were done");
      // A paused address is refused cheaply. Changing it first makes every post cost the server a whole step
      // 1.
      if (sent % 50 === 0) walk = site.walk(customerAt(0));
      const values = { ...(await walk.rightValues(form)), username: `invented-${posts++}` };
      expectOutcome(
        (await walk.visitor.send(form.path, encodeForm(form, values))).error,
        "identity.mismatch",
      );
    }
  }
  const start = performance.now();
  const legitimate = median().finally(() => {
    isOver = true;
  });
  const [flooded] = await Promise.all([legitimate, ...Array.from({ length: flooders }, flood)]);
  return {
    "wrong posts a second": posts / ((performance.now() - start) / 1000),
    "median ms of a recovery, alone": baseline,
    "median ms of a recovery, in the flood": flooded,
    "slow-down": flooded / baseline,
  };
}
