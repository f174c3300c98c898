import { paths } from "@/e2e/kit/paths";
import { type Figures, interleave } from "../load";
import { customerAt } from "../seed";
import { type Bench, openSite, type Site } from "../site";
import { percentile } from "../statistics";
import { timePost } from "../timed-post";

export async function measureScale(bench: Bench): Promise<Figures> {
  await using small = await openSite(bench, { customers: 1000 });
  await using large = await openSite(bench, { customers: 1_000_000 });
  const samples = await interleave(1000, {
    small: await step1(small, 1000),
    large: await step1(large, 1_000_000),
  });
  const [few, many] = [percentile(samples.small, 95), percentile(samples.large, 95)];
  return {
    "step 1 p95 ms, 1,000 customers": few,
    "step 1 p95 ms, 1,000,000 customers": many,
    ratio: many / few,
  };
}

async function step1(site: Site, customers: number): Promise<() => Promise<number>> {
  const { form } = await site.walk().to("identity");
  let posts = 0;
  // A prime stride visits customers all over the table, none twice in the large one.
  return () => timePost(site.walk(customerAt((posts++ * 7919) % customers)), form, paths.questions);
}
