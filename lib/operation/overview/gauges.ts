import { Gauge, type Registry } from "prom-client";
import type { Overview } from "@/lib/rules/overview";

type Sample = [labels: Record<string, string>, value: number | null];

/** Name, help, labels, and the samples in an overview of the last 24 hours. */
const gauges: [string, string, string[], (overview: Overview) => Sample[]][] = [
  ["customers", "Customers in the directory", [], ({ customers }) => [[{}, customers]]],
  ["customers_enrolled", "Customers who have questions", [], ({ enrolled }) => [[{}, enrolled]]],
  [
    "day_step_reached",
    "Tries at step 1, and recoveries that reached each later step",
    ["step"],
    ({ funnel }) => funnel.map(({ step, reached }) => [{ step }, reached]),
  ],
  [
    "day_step_lost",
    "Those that got no further",
    ["step", "reason"],
    ({ funnel }) =>
      funnel.flatMap(({ step, losses }) =>
        losses.map(({ reason, count }): Sample => [{ step, reason }, count]),
      ),
  ],
  ["day_stuck", "Losses to no questions, no address or a missing detail", [], ({ stuck }) => [[{}, stuck]]],
  [
    "day_resets",
    "Finished recoveries",
    ["way"],
    ({ ways }) => Object.entries(ways).map(([way, count]) => [{ way }, count]),
  ],
  ["day_finished_ratio", "Share of ended recoveries that finished", [], (day) => [[{}, day.finishedShare]]],
  ["day_without_staff_ratio", "Share of resets without staff", [], (day) => [[{}, day.withoutStaffShare]]],
  ["day_median_seconds", "Median time from step 1 to the reset", [], (day) => [[{}, day.medianSeconds]]],
  [
    "day_deliveries",
    "Messages by what became of them",
    ["provider", "channel", "result"],
    ({ deliveries }) =>
      deliveries.flatMap(({ provider, channel, sent, failed, retrying }) =>
        Object.entries({ sent, failed, retrying }).map(
          ([result, count]): Sample => [{ provider, channel, result }, count],
        ),
      ),
  ],
];

/** Registers the overview's gauges, and returns what sets them. A figure that is not known has no sample. */
export function createOverviewGauges(registry: Registry): (overview: Overview) => void {
  const setters = gauges.map(([name, help, labelNames, samplesOf]) => {
    const gauge = new Gauge({ name: `regain_${name}`, help, labelNames, registers: [registry] });
    // A gauge without labels starts with a sample of 0.
    gauge.remove({});
    return (overview: Overview): void => {
      gauge.reset();
      gauge.remove({});
      for (const [labels, value] of samplesOf(overview)) if (value !== null) gauge.set(labels, value);
    };
  });
  return (overview) => {
    for (const set of setters) set(overview);
  };
}
