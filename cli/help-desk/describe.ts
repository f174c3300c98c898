import { pauseCauses } from "@/lib/flows/help-desk/words";
import type { Pause } from "@/lib/records/limits/pauses";
import { formatTable } from "../terminal/format";

export function section(
  title: string,
  headings: string[],
  rows: Parameters<typeof formatTable>[0],
): string[] {
  return rows.length > 0 ? ["", title, ...formatTable([headings, ...rows])] : ["", `${title}: none`];
}

export function describePauses(title: string, pauses: Pause[]): string[] {
  const rows = pauses.map(({ limit, address, until, turnedAway }) => [
    pauseCauses[limit],
    address,
    until,
    turnedAway,
  ]);
  return section(title, ["Too many", "Address", "Until", "Attempts turned away"], rows);
}

export function describeDestinations(destinations: { to: string }[]): string {
  return destinations.map(({ to }) => to).join(" or ") || "nowhere";
}
