import { cancelPass } from "@/lib/flows/help-desk/stop";
import { runHelpDeskTask } from "../help-desk/run-task";
import type { Command } from "../terminal/command";
import { staffOptions } from "../terminal/staff-options";

export const command: Command = {
  summary: "Cancel a customer's request for a pass, and any unused pass",
  operands: ["USERNAME"],
  options: staffOptions,
  run: ({ operands: [username = ""], options }) =>
    runHelpDeskTask(
      options,
      (desk) => cancelPass(desk, username),
      (customer) => [`${customer.username} has no pass and no request for one now.`],
    ),
};
