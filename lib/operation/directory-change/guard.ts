import { isDeepStrictEqual } from "node:util";
import { auditEvents } from "@/db/schema";
import { transaction } from "@/db/transaction";
import { SetupError } from "@/lib/base/config/setup-error";
import { isOutside } from "@/lib/directory/directory";
import type { WithDirectory } from "./evidence";
import { addLocation, lockLocations, readLocations, replaceLocations } from "./locations";
import { describeStatus, readDirectoryStatus } from "./status";

/**
 * Throws unless the stored data belongs to the configured directory, and records a location that is new.
 * A subcommand that is run without its config file falls back on the built-in directory. Unless it can add
 * customers there, it passes `claimsBuiltIn: false`, so that the slip does not stop the next start.
 */
export async function requireSameDirectory(
  services: WithDirectory,
  { claimsBuiltIn = true } = {},
): Promise<void> {
  const status = await readDirectoryStatus(services);
  const { state, configured, recorded } = status;
  if (state === "changed") throw new SetupError(...describeStatus(status));
  if (state === "unchanged" || (!claimsBuiltIn && !isOutside(services.directory))) return;

  const isRecorded = await transaction(services.db, async (tx) => {
    await lockLocations(tx);
    // The directory was read without the lock, and another instance may have recorded its own since.
    if (!isDeepStrictEqual((await readLocations(tx)).accepted, recorded)) return false;
    if (state === "unclaimed") await replaceLocations(tx, configured);
    else {
      await addLocation(tx, configured);
      await tx.insert(auditEvents).values({ event: "directory.moved", outcome: "ok", at: services.now() });
    }
    return true;
  });
  if (!isRecorded) return requireSameDirectory(services, { claimsBuiltIn });
  if (state === "moved") services.log.info({ from: recorded, to: configured }, "directory moved");
}
