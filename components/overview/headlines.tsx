import type { ReactNode } from "react";
import {
  formatCount,
  formatDuration,
  formatShare,
  lossLabels,
  type Overview,
  periods,
  shareOf,
  sum,
} from "@/lib/rules/overview";

export function Headlines({ overview }: { overview: Overview }): ReactNode {
  const { customers, enrolled, resets, started, stuck, deliveries } = overview;
  const failed = sum(deliveries.map((provider) => provider.failed + provider.retrying));
  const messages = failed + sum(deliveries.map(({ sent }) => sent));
  const figures = [
    ["resets", "Passwords reset", formatCount(resets), `of ${formatCount(started)} who passed step 1`],
    ["withoutStaff", "Without staff", formatShare(overview.withoutStaffShare), "of those resets"],
    ["median", "Median time", formatDuration(overview.medianSeconds), "from step 1 to the reset"],
    ["stuck", "Stuck", formatCount(stuck), "lacked questions, an address or a detail"],
    ["undelivered", "Not delivered", formatCount(failed), `of ${formatCount(messages)} messages`],
    customers
      ? [
          "enrolled",
          "Enrolled",
          formatShare(shareOf(enrolled, customers)),
          `${formatCount(enrolled)} of ${formatCount(customers)} customers`,
        ]
      : ["enrolled", "Enrolled", formatCount(enrolled), "customers have questions"],
  ];
  return (
    <>
      <p className="verdict">{verdictOf(overview)}</p>
      <dl className="headlines">
        {figures.map(([name, label, value, note]) => (
          <div key={name}>
            <dt>{label}</dt>
            <dd data-figure={name}>{value}</dd>
            <dd className="hint">{note}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}

function verdictOf({ period, started, finishedShare, funnel }: Overview): ReactNode {
  const when = `in the ${periods[period].label.toLowerCase()}`;
  if (funnel.every(({ reached }) => reached === 0)) return `Nobody has tried to reset a password ${when}.`;
  if (started === 0) return `Nobody has passed step 1 ${when}.`;
  if (finishedShare === null) return `Every recovery that started ${when} is still going.`;
  // Step 1 is left out, because its losses include strangers and second tries.
  const [largest] = funnel
    .flatMap(({ losses }, position) => (position > 0 ? losses.map((loss) => ({ ...loss, position })) : []))
    .toSorted((one, other) => other.count - one.count);
  return (
    <>
      <strong>{`${formatShare(finishedShare)} of recoveries ended with a new password`}</strong>
      {` ${when}.`}
      {largest &&
        ` The largest loss is at step ${largest.position + 1}: ${lossLabels[largest.reason].replace(/^(?!Regain)./, (first) => first.toLowerCase())} (${formatCount(largest.count)}).`}
    </>
  );
}
