import { type Erasure, erase } from "@/lib/flows/help-desk/erase";
import { section } from "../help-desk/describe";
import { runHelpDeskTask } from "../help-desk/run-task";
import { type Command, UsageError } from "../terminal/command";
import { staffOptions } from "../terminal/staff-options";

export const command: Command = {
  summary: "Erase all that Regain holds about a customer",
  operands: ["USERNAME"],
  options: {
    yes: { help: "Confirm: this cannot be undone" },
    id: { help: "Take USERNAME as an account id, for a customer who has left the directory" },
    ...staffOptions,
  },
  async run({ operands: [name = ""], options }) {
    if (!options.yes)
      throw new UsageError("Nothing was erased. Erasing cannot be undone: add --yes to go on.");
    const who = options.id ? { id: name } : { username: name };
    return runHelpDeskTask(options, (desk) => erase(desk, who), describeErasure);
  },
};

function describeErasure({ reference, deleted, anonymised, remainsInDirectory }: Erasure): string[] {
  return [
    `Erased. The audit log records this as ${reference}`,
    ...(remainsInDirectory ? ["The customer's record in your own directory is untouched."] : []),
    ...section("Deleted", ["Table", "Rows"], Object.entries(deleted)),
    "",
    `Audit rows made anonymous: ${anonymised}`,
  ];
}
