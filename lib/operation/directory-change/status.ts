import {
  type Evidence,
  fewestToDecide,
  gatherEvidence,
  provesOtherStore,
  provesSameStore,
  type WithDirectory,
} from "./evidence";
import { locationOf } from "./location";
import { readLocations } from "./locations";
import { hasStoredIds } from "./stored-ids";

export type DirectoryStatus = {
  /**
   * `unclaimed`: no directory is recorded, or nothing is stored under any id.
   * `moved`: the location is new, and it holds the same customers.
   */
  state: "unchanged" | "unclaimed" | "moved" | "changed";
  configured: string;
  recorded: string[];
  /** Null if the directory was not read. */
  evidence: Evidence | null;
};

/** A recorded location starts whether or not it answers, so it is not waited for long. */
const secondsForRecorded = 2;

/** Whether the stored data belongs to the configured directory. Changes nothing. */
export async function readDirectoryStatus(services: WithDirectory): Promise<DirectoryStatus> {
  const configured = locationOf(services);
  const { accepted: recorded, retired } = await readLocations(services.db);
  if (recorded.includes(configured)) {
    const evidence = await gatherEvidence(services, secondsForRecorded);
    const state = evidence && provesOtherStore(evidence) ? "changed" : "unchanged";
    return { state, configured, recorded, evidence };
  }
  // Just after `--new` nothing is stored, and an instance with the old settings must not undo the move.
  if (!retired.includes(configured) && (recorded.length === 0 || !(await hasStoredIds(services.db)))) {
    return { state: "unclaimed", configured, recorded, evidence: null };
  }
  const evidence = await gatherEvidence(services);
  return {
    state: evidence && provesSameStore(evidence) ? "moved" : "changed",
    configured,
    recorded,
    evidence,
  };
}

/** One thought a line. For a changed directory, the lines end with the commands that settle it. */
export function describeStatus({ state, configured, recorded, evidence }: DirectoryStatus): string[] {
  if (state === "unchanged") return [`The stored data belongs to ${configured}.`];
  if (state === "unclaimed") return [`The next start records that the data belongs to ${configured}.`];
  if (state === "moved")
    return [`${configured} is a new location with the same customers. A start accepts it.`];
  return [
    recorded.includes(configured)
      ? `The directory has changed: ${configured} now holds other customers.`
      : `The directory has changed. The stored data belongs to ${recorded.join(" or ")}, but the settings name ${configured}.`,
    `Answers are stored by id, so one customer could be given another's. ${describeEvidence(evidence)}`,
    "If you meant no change, check DIRECTORY_URL and the config file.",
    'If it is the same store, with the same ids, run "regain directory --same".',
    'If it is another store, run "regain directory --new --yes", which deletes all that is stored under the old ids.',
  ];
}

export function describeEvidence(evidence: Evidence | null): string {
  if (!evidence) return "The directory did not answer, so its customers could not be compared.";
  const { matching, different, missing } = evidence;
  if (different + missing > 0) {
    return `Of the sampled ids, the same username: ${matching}, another username: ${different}, not found: ${missing}.`;
  }
  return matching < fewestToDecide
    ? `Too few customers have been sampled to tell: ${matching}.`
    : `All ${matching} sampled ids have the same username.`;
}
