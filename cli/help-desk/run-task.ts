import type { Desk, DeskOutcome, DeskRefusal } from "@/lib/flows/help-desk/customer";
import { withDatabase } from "../runtime/with-database";
import type { Arguments } from "../terminal/command";
import { printableJson, printableLines } from "../terminal/format";
import { readStaff } from "../terminal/staff-options";

const refusals: Record<DeskRefusal["reason"], string> = {
  "customer.unknown": "There is no such customer, or more than one record has that username.",
  "customer.disabled": "This account is disabled, so it cannot be recovered. No pass was issued.",
};

/** Runs a help desk task, prints its result, and returns the exit status. */
export async function runHelpDeskTask<Result>(
  options: Arguments["options"],
  task: (desk: Desk) => Promise<DeskOutcome<Result>>,
  describe: (result: Result) => string[],
): Promise<number> {
  const staff = readStaff(options);
  const outcome = await withDatabase((services) => task({ ...services, staff }));
  if (options.json) console.log(printableJson(outcome));
  else if (outcome.ok) console.log(printableLines(describe(outcome)));
  else console.error(refusals[outcome.reason]);
  return outcome.ok ? 0 : 1;
}
