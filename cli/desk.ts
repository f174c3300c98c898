import type { Desk, DeskOutcome, DeskRefusal } from "@/lib/flows/help-desk/customer";
import type { LimitName } from "@/lib/records/limits/limits";
import type { Pause } from "@/lib/records/limits/pauses";
import type { Given } from "./command";
import { readStaff } from "./staff";
import { printableJson, printableLines, tabulate } from "./terminal";
import { withDatabase } from "./with-database";

const refusals: Record<DeskRefusal["reason"], string> = {
  "customer.unknown": "There is no such customer, or more than one record has that username.",
  "customer.disabled": "This account is disabled, so it cannot be recovered. No pass was issued.",
};

const causes: Record<LimitName, string> = {
  mismatchesPerUsernameAndAddress: "Wrong details at step 1, from one address",
  mismatchesPerUsername: "Wrong details at step 1",
  mismatchesPerAddress: "Wrong details at step 1, by anyone at the address",
  wrongAnswersPerAccount: "Wrong answers",
  wrongPassesPerAccount: "Wrong passes",
  warningsPerAccount: "Warnings sent",
  codesPerAccount: "Codes sent",
  wrongPasswordsPerUsernameAndAddress: "Wrong passwords, from one address",
  wrongPasswordsPerUsername: "Wrong passwords",
  wrongPasswordsPerAddress: "Wrong passwords, by anyone at the address",
};

/** Runs a help desk task, prints what came of it, and answers with the exit status. */
export async function runAtDesk<Result>(
  options: Given["options"],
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

export function section(title: string, headings: string[], rows: Parameters<typeof tabulate>[0]): string[] {
  return rows.length > 0 ? ["", title, ...tabulate([headings, ...rows])] : ["", `${title}: none`];
}

export function describePauses(title: string, pauses: Pause[]): string[] {
  const rows = pauses.map(({ limit, address, until, turnedAway }) => [
    causes[limit],
    address,
    until,
    turnedAway,
  ]);
  return section(title, ["Too many", "Address", "Until", "Attempts turned away"], rows);
}

export function describeDestinations(destinations: { to: string }[]): string {
  return destinations.map(({ to }) => to).join(" or ") || "nowhere";
}
