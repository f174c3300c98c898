import { type History, showHistory } from "@/lib/flows/help-desk/history";
import { mostShown } from "@/lib/flows/help-desk/records";
import { formatTime } from "@/lib/rules/printable";
import { describeDestinations, describePauses, section } from "../help-desk/describe";
import { runHelpDeskTask } from "../help-desk/run-task";
import type { Command } from "../terminal/command";
import { formatTable } from "../terminal/format";
import { staffOptions } from "../terminal/staff-options";

export const command: Command = {
  summary: "Show a customer's pauses, recoveries, attempts and deliveries",
  operands: ["USERNAME"],
  options: staffOptions,
  run: ({ operands: [username = ""], options }) =>
    runHelpDeskTask(options, (desk) => showHistory(desk, username), describeHistory),
};

function describeHistory(history: History): string[] {
  const { missingFields, passExpiresAt, recoveries, events, deliveries } = history;
  const isTruncated = [recoveries, events, deliveries].some((list) => list.length === mostShown);
  return [
    `${history.username} (account ${history.accountId})`,
    history.diagnosis.sentence,
    ...formatTable([
      ["Account", history.disabled ? "disabled" : "active"],
      ["Step 1 details", missingFields.length > 0 ? `not on file: ${missingFields.join(", ")}` : "on file"],
      ["Questions", history.hasQuestions ? "set" : "not set"],
      ["A code can go to", describeDestinations(history.destinations)],
      ["Pass", passExpiresAt ? `unused, good until ${formatTime(passExpiresAt)}` : "none"],
    ]),
    ...describePauses("Pauses", history.pauses),
    ...section(
      "Recoveries",
      ["Started", "State", "Step", "Codes sent", "Tries at the code"],
      recoveries.map((row) => [row.startedAt, row.state, row.step, row.codesSent, row.codeTries]),
    ),
    ...section(
      "Attempts and staff actions",
      ["Time", "Event", "Outcome", "From"],
      events.map((row) => [row.at, row.event, row.outcome, row.actor ?? row.address]),
    ),
    ...section(
      "Deliveries",
      ["Queued", "Kind", "Channel", "Status", "Failure", "Tries", "Provider", "Provider's id"],
      deliveries.map(({ queuedAt, kind, channel, status, failure, attempts, provider, providerId }) => {
        return [queuedAt, kind, channel, status, failure, attempts, provider, providerId];
      }),
    ),
    ...(isTruncated
      ? ["", `Each list stops at the latest ${mostShown}. "regain audit" has every attempt.`]
      : []),
  ];
}
