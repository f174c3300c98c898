import { endRecovery } from "@/lib/flows/help-desk/stop";
import { runHelpDeskTask } from "../help-desk/run-task";
import type { Command } from "../terminal/command";
import { staffOptions } from "../terminal/staff-options";

export const command: Command = {
  summary: "End a customer's running recoveries",
  operands: ["USERNAME"],
  options: staffOptions,
  run: ({ operands: [username = ""], options }) =>
    runHelpDeskTask(
      options,
      (desk) => endRecovery(desk, username),
      (customer) => [`${customer.username} has no running recovery now.`],
    ),
};
