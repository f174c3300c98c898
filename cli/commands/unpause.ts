import { type Unpaused, unpause } from "@/lib/flows/help-desk/unpause";
import { describePauses } from "../help-desk/describe";
import { runHelpDeskTask } from "../help-desk/run-task";
import type { Command } from "../terminal/command";
import { staffOptions } from "../terminal/staff-options";

export const command: Command = {
  summary: "Lift every pause on a customer's account and username",
  operands: ["USERNAME"],
  options: staffOptions,
  run: ({ operands: [username = ""], options }) =>
    runHelpDeskTask(options, (desk) => unpause(desk, username), describeUnpaused),
};

function describeUnpaused({ username, lifted, remaining }: Unpaused): string[] {
  return [
    `${username} has all their tries again.`,
    ...describePauses("Pauses lifted", lifted),
    ...(remaining.length > 0 ? describePauses("Still paused: wait, or use another network", remaining) : []),
  ];
}
