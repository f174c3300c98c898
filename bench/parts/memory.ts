import { type Figures, runJobs } from "../load";
import { type Bench, openSite } from "../site";
import { customersAtOnce } from "./throughput";

const run = 250;
const runs = 10;

export async function measureMemory(bench: Bench): Promise<Figures> {
  await using site = await openSite(bench, { customers: run * runs });
  const figures: Figures = {};
  for (let done = 1; done <= runs; done++) {
    let peak = 0;
    let recoveries = 0;
    await runJobs(run, customersAtOnce, async () => {
      await site.walk().to("done");
      if (++recoveries % 20 === 0)
        peak = Math.max(peak, ...(await site.readMetric("process_resident_memory_bytes")));
    });
    figures[`highest resident MB, recoveries up to ${done * run}`] = peak / 1e6;
  }
  return figures;
}
