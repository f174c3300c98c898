import type { LimitName } from "@/lib/records/limits/limits";
import type { Pause } from "@/lib/records/limits/pauses";
import { formatTable } from "../terminal/format";

const causes: Record<LimitName, string> = {
  mismatchesPerUsernameAndAddress: "Wrong details at step 1, from one address",
  mismatchesPerUsername: "Wrong details at step 1",
  mismatchesPerAddress: "Wrong details at step 1, by anyone at the address",
  wrongAnswersPerAccount: "Wrong answers",
  wrongPassesPerAccount: "Wrong passes",
  warningsPerAccount: "Warnings sent",
  wrongAnswersBeforeWarning: "Wrong answers, over weeks",
  passRequestsPerAccount: "Requests for a pass",
  pauseLinksPerUsername: "Links past a pause",
  pauseLinksPerAddress: "Links past a pause, by anyone at the address",
  codesPerAccount: "Codes sent",
  wrongPasswordsPerUsernameAndAddress: "Wrong passwords, from one address",
  wrongPasswordsPerUsername: "Wrong passwords",
  wrongPasswordsPerAddress: "Wrong passwords, by anyone at the address",
};

export function section(
  title: string,
  headings: string[],
  rows: Parameters<typeof formatTable>[0],
): string[] {
  return rows.length > 0 ? ["", title, ...formatTable([headings, ...rows])] : ["", `${title}: none`];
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
