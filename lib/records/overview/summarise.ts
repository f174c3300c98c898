import {
  type FunnelStep,
  isStuck,
  type LossReason,
  lossLabels,
  neededStaff,
  type Overview,
  type ProviderFigures,
  type Slot,
  type StepFigures,
  shareOf,
  stepLabels,
  sum,
  type Way,
  wayLabels,
} from "@/lib/rules/overview";
import { addTo, type Counts, type Series } from "./counts";

type Figures = Omit<
  Overview,
  "period" | "since" | "until" | "customers" | "enrolled" | "countedFrom" | "completeFrom"
>;

const ways = Object.keys(wayLabels) as Way[];
const largestFirst = (one: { count: number }, other: { count: number }): number => other.count - one.count;

export function summarise(series: Series): Figures {
  const total = [...series.values()].reduce(addTo, {});
  const { started, resets, withStaff } = tally(total);
  const funnel = funnelOf(total, resets);
  const losses = funnel.flatMap((step) => step.losses);
  return {
    started,
    resets,
    stuck: sum(losses.filter(({ reason }) => isStuck(reason)).map(({ count }) => count)),
    finishedShare: shareOf(resets, started - sum(funnel.map(({ running }) => running))),
    withoutStaffShare: shareOf(resets - withStaff, resets),
    medianSeconds: medianOf(total),
    ways: Object.fromEntries(ways.map((way) => [way, read(total, `reset|${way}`)])) as Record<Way, number>,
    funnel,
    overTime: Array.from(series, ([time, counts]) => ({ startsAt: new Date(time), ...tally(counts) })),
    deliveries: deliveriesOf(total),
    hasSampleTraffic: read(total, "sample") > 0,
  };
}

/** A row that commits very late is subtracted without having been added, until the next roll-up. */
function read(counts: Counts, name: string): number {
  return Math.max(0, counts[name] ?? 0);
}

function tally(counts: Counts): Omit<Slot, "startsAt"> {
  const resetsBy = (some: Way[]): number => sum(some.map((way) => read(counts, `reset|${way}`)));
  const unfinished = Object.keys(counts).filter((name) => /^(running|lost)\|(?!identity)/.test(name));
  const resets = resetsBy(ways);
  return {
    started: resets + sum(unfinished.map((name) => read(counts, name))),
    resets,
    withStaff: resetsBy(ways.filter(neededStaff)),
  };
}

/** Built from the last step back, as those who passed a step are those who reached the next. */
function funnelOf(total: Counts, resets: number): StepFigures[] {
  const funnel: StepFigures[] = [];
  for (const step of (Object.keys(stepLabels) as FunnelStep[]).toReversed()) {
    const passed = funnel[0]?.reached ?? resets;
    const running = read(total, `running|${step}`);
    const losses = (Object.keys(lossLabels) as LossReason[])
      .map((reason) => ({ reason, count: read(total, `lost|${step}|${reason}`) }))
      .filter(({ count }) => count > 0)
      .toSorted(largestFirst);
    const reached = passed + running + sum(losses.map(({ count }) => count));
    funnel.unshift({ step, reached, passed, running, losses });
  }
  return funnel;
}

function medianOf(total: Counts): number | null {
  const bands = Object.keys(total)
    .filter((name) => name.startsWith("seconds|"))
    .map((name) => ({ seconds: Number(name.split("|")[1]), count: read(total, name) }))
    .toSorted((one, other) => one.seconds - other.seconds);
  let toMiddle = sum(bands.map(({ count }) => count)) / 2;
  for (const { seconds, count } of bands) {
    toMiddle -= count;
    if (count > 0 && toMiddle <= 0) return seconds;
  }
  return null;
}

function deliveriesOf(total: Counts): ProviderFigures[] {
  const providers = new Map<string, ProviderFigures>();
  for (const [name, count] of Object.entries(total)) {
    const [result, provider = "", channel = "", cause] = name.split("|");
    if (result !== "sent" && result !== "failed" && result !== "retrying") continue;
    const key = `${channel}|${provider}`;
    const figures = providers.get(key) ?? {
      provider,
      channel,
      sent: 0,
      failed: 0,
      retrying: 0,
      failures: [],
    };
    providers.set(key, figures);
    figures[result] += count;
    if (result === "sent") continue;
    const reason = cause || "unknown";
    const same = figures.failures.find((failure) => failure.reason === reason);
    if (same) same.count += count;
    else figures.failures.push({ reason, count });
  }
  return [...providers]
    .toSorted(([one], [other]) => (one < other ? -1 : 1))
    .map(([, figures]) => ({ ...figures, failures: figures.failures.toSorted(largestFirst) }));
}
