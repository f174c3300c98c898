import {
  acceptNewStore,
  acceptSameStore,
  type NewStore,
  type SameStore,
} from "@/lib/operation/directory-change/decide";
import type { WithDirectory } from "@/lib/operation/directory-change/evidence";
import {
  describeEvidence,
  describeStatus,
  readDirectoryStatus,
} from "@/lib/operation/directory-change/status";
import type { Staff } from "@/lib/records/audit/staff";
import { section } from "../help-desk/describe";
import { withDatabase } from "../runtime/with-database";
import { type Arguments, type Command, UsageError } from "../terminal/command";
import { printableJson, printableLines } from "../terminal/format";
import { readStaff, staffOptions } from "../terminal/staff-options";

export const command: Command = {
  summary: "Show which directory the stored data belongs to, or settle a change of directory",
  options: {
    same: { help: "The configured directory is the same store, with the same ids" },
    new: { help: "It is another store: delete all that is stored under the old ids" },
    yes: { help: "Confirm --new, or a --same that the sampled customers contradict" },
    ...staffOptions,
  },
  async run({ options }) {
    if (options.same && options.new) throw new UsageError("Give --same or --new, not both.");
    if (options.new && !options.yes) {
      throw new UsageError(
        "Nothing was deleted. --new deletes every customer's answers, and any built-in customers, for good: add --yes to go on.",
      );
    }
    const staff = readStaff(options);
    const [result, lines] = await withDatabase((services) => act(services, staff, options), "none");
    console.log(options.json ? printableJson(result) : printableLines(lines));
    return result.ok ? 0 : 1;
  },
};

async function act(
  services: WithDirectory,
  staff: Staff,
  options: Arguments["options"],
): Promise<[result: { ok: boolean }, lines: string[]]> {
  if (options.same) {
    const result = await acceptSameStore(services, staff, { insists: options.yes === true });
    return [result, describeSame(result)];
  }
  if (options.new) {
    const result = await acceptNewStore(services, staff);
    return [result, describeNew(result)];
  }
  const status = await readDirectoryStatus(services);
  return [{ ok: status.state !== "changed", ...status }, describeStatus(status)];
}

function describeSame({ ok, configured, evidence }: SameStore): string[] {
  const isInDoubt = !evidence || evidence.different + evidence.missing > 0;
  return [
    `${isInDoubt ? "Warning: " : ""}${describeEvidence(evidence)}`,
    ok
      ? `Recorded ${configured} as the same store.`
      : "This looks like another store, so nothing was recorded. If each id is still the same person, add --yes.",
  ];
}

function describeNew(result: NewStore): string[] {
  if (!result.ok)
    return ["The built-in directory is the one in use, so nothing was deleted. Check the config file."];
  return [
    `Recorded ${result.configured} as a new store. Instances that still use the old one will stop.`,
    ...section("Deleted", ["Table", "Rows"], Object.entries(result.deleted)),
    "",
    `Audit rows detached from their ids: ${result.auditRowsDetached}`,
  ];
}
