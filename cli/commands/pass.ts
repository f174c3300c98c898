import { type GivenPass, givePass, isTicket, type PassWarning, ticketRule } from "@/lib/flows/help-desk/pass";
import { formatTime } from "@/lib/rules/printable";
import { describeDestinations } from "../help-desk/describe";
import { runHelpDeskTask } from "../help-desk/run-task";
import { type Command, UsageError } from "../terminal/command";
import { staffOptions } from "../terminal/staff-options";

export const command: Command = {
  summary: "Issue a single-use pass that stands in for a customer's answers",
  operands: ["USERNAME"],
  options: {
    ticket: { value: "REF", help: "Your reference for the call, for the audit log" },
    ...staffOptions,
  },
  run({ operands: [username = ""], options }) {
    const ticket = options.ticket?.toString().trim();
    if (ticket !== undefined && !isTicket(ticket)) throw new UsageError(`--ticket needs ${ticketRule}.`);
    return runHelpDeskTask(options, (desk) => givePass(desk, username, ticket), describePass);
  },
};

const warningTexts: Record<PassWarning, string> = {
  fieldsMissing: 'The record lacks a detail that step 1 asks for. "regain history" names it.',
  paused: 'A pause may stop the caller. "regain history" shows it.',
  noAddress: "No code can be delivered: there is no email address or phone number on file.",
  noProvider: "No code can be delivered: no provider set in this environment reaches the addresses on file.",
  deliveryFailing: 'A code may not arrive: the last message to each address failed. See "regain history".',
};

function describePass({ username, pass, expiresAt, destinations, warnings }: GivenPass): string[] {
  return [
    ...warnings.map((warning) => `Warning: ${warningTexts[warning]}`),
    "Before you read this out:",
    "  - Verify the caller by your company's procedure. The details of step 1 are not enough.",
    "  - Take more care if the email address or phone number on file has changed lately.",
    `  - Check that they can get a code. Where it can go: ${describeDestinations(destinations)}.`,
    "  - Never ask for their code, answers or password.",
    "",
    `Pass for ${username}: ${pass}`,
    `It works once, at step 2, until ${formatTime(expiresAt)}. Any earlier pass has stopped working.`,
  ];
}
