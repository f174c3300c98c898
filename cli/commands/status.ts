import { readStatus } from "@/lib/operation/overview/status";
import {
  formatCount,
  formatDuration,
  formatShare,
  isPeriod,
  listCaveats,
  lossLabels,
  type Overview,
  periods,
  stepLabels,
} from "@/lib/rules/overview";
import { formatTime } from "@/lib/rules/printable";
import { section } from "../help-desk/describe";
import { withDatabase } from "../runtime/with-database";
import { type Command, UsageError } from "../terminal/command";
import { formatTable, printableJson, printableLines } from "../terminal/format";

export const command: Command = {
  summary: "Show whether recovery is working: enrolment, resets, losses and deliveries",
  options: {
    period: { value: "PERIOD", help: "day, week or month. The default is week" },
    json: { help: "Print the figures as JSON" },
  },
  async run({ options: { period = "week", json } }) {
    if (!isPeriod(period)) throw new UsageError("--period must be day, week or month.");
    const status = await withDatabase((services) => readStatus(services, period));
    console.log(json ? printableJson(status) : printableLines(describeStatus(status)));
    return 0;
  },
};

function describeStatus(status: Overview): string[] {
  const { customers, funnel, overTime, deliveries } = status;
  return [
    `${periods[status.period].label}, since ${formatTime(status.since)}`,
    ...listCaveats(status),
    ...formatTable([
      ["Customers", customers === null ? "not counted by the directory" : formatCount(customers)],
      ["Enrolled", formatCount(status.enrolled)],
      ["Recoveries started", formatCount(status.started)],
      ["Passwords reset", formatCount(status.resets)],
      ["Finished", formatShare(status.finishedShare)],
      ["Without staff", formatShare(status.withoutStaffShare)],
      ["Median time", formatDuration(status.medianSeconds)],
      ["Stuck", formatCount(status.stuck)],
    ]),
    ...section(
      "Steps",
      ["Step", "Reached", "Passed", "Still going"],
      funnel.map(({ step, reached, passed, running }) => [stepLabels[step], reached, passed, running]),
    ),
    ...section(
      "Losses",
      ["Step", "Reason", "Lost"],
      funnel.flatMap(({ step, losses }) =>
        losses.map(({ reason, count }) => [stepLabels[step], lossLabels[reason], count]),
      ),
    ),
    ...section(
      "Over time",
      ["From", "Started", "Resets", "With staff"],
      overTime
        .filter(({ started }) => started > 0)
        .map(({ startsAt, started, resets, withStaff }) => [startsAt, started, resets, withStaff]),
    ),
    ...section(
      "Deliveries",
      ["Provider", "Channel", "Sent", "Failed", "Retrying", "Causes"],
      deliveries.map(({ provider, channel, sent, failed, retrying, failures }) => {
        const causes = failures.map(({ reason, count }) => `${reason} ${count}`).join(", ");
        return [provider, channel, sent, failed, retrying, causes];
      }),
    ),
  ];
}
