import { directoryLocations } from "@/db/schema";
import { transaction } from "@/db/transaction";
import { isOutside } from "@/lib/directory/directory";
import { lockImports } from "@/lib/flows/import/staging";
import { auditStaff, type Staff } from "@/lib/records/audit/staff";
import {
  type Evidence,
  gatherEvidence,
  isMostlyContradicted,
  takeSamples,
  type WithDirectory,
} from "./evidence";
import { locationOf } from "./location";
import { addLocation, lockLocations, readLocations } from "./locations";
import { type Forgotten, forgetStoredIds } from "./stored-ids";

export type SameStore = { configured: string; evidence: Evidence | null } & (
  | { ok: true }
  | { ok: false; reason: "directory.contradicted" }
);

export type NewStore = { configured: string } & (
  | ({ ok: true } & Forgotten)
  | { ok: false; reason: "directory.unchanged" }
);

/** The operator says that the configured directory is the recorded store. `insists` overrules the evidence. */
export async function acceptSameStore(
  services: WithDirectory,
  staff: Staff,
  { insists = false } = {},
): Promise<SameStore> {
  const configured = locationOf(services);
  const action = { event: "staff.directorySame" } as const;
  const evidence = await gatherEvidence(services);
  if (evidence && isMostlyContradicted(evidence) && !insists) {
    await auditStaff(services, staff, action, "directory.contradicted");
    return { ok: false, reason: "directory.contradicted", configured, evidence };
  }
  await transaction(services.db, async (tx) => {
    await lockLocations(tx);
    await addLocation(tx, configured);
    await auditStaff(services, staff, action, "ok", tx);
  });
  if (evidence) await takeSamples(services);
  return { ok: true, configured, evidence };
}

/** The operator says that the configured directory is another store, so the stored ids mean nothing. */
export function acceptNewStore(services: WithDirectory, staff: Staff): Promise<NewStore> {
  const configured = locationOf(services);
  const action = { event: "staff.directoryNew" } as const;
  return transaction(services.db, async (tx) => {
    await lockImports(tx);
    await lockLocations(tx);
    const { accepted } = await readLocations(tx);
    // The built-in directory cannot have become another store, and this would delete all its customers.
    if (!isOutside(services.directory) && (accepted.length === 0 || accepted.includes(configured))) {
      await auditStaff(services, staff, action, "directory.unchanged", tx);
      return { ok: false, reason: "directory.unchanged", configured };
    }
    const forgotten = await forgetStoredIds(tx, services.now());
    await tx.update(directoryLocations).set({ isRetired: true });
    await addLocation(tx, configured);
    await auditStaff(services, staff, action, "ok", tx);
    return { ok: true, configured, ...forgotten };
  });
}
