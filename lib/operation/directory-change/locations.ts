import { eq, sql } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { directoryLocations, directorySamples } from "@/db/schema";

/** `accepted` are the names of the one store that the data belongs to. `retired` are stores left by `--new`. */
export type Locations = { accepted: string[]; retired: string[] };

export async function readLocations(db: Queryable): Promise<Locations> {
  const rows = await db.select().from(directoryLocations).orderBy(directoryLocations.location);
  return {
    accepted: rows.filter((row) => !row.isRetired).map((row) => row.location),
    retired: rows.filter((row) => row.isRetired).map((row) => row.location),
  };
}

/** Held until the transaction ends, by all that writes locations or samples. */
export async function lockLocations(tx: Queryable): Promise<void> {
  await tx.execute(sql`select pg_advisory_xact_lock(hashtextextended('regain directory', 0))`);
}

/** The earlier names stay, so that instances with the old and the new one can run side by side. */
export async function addLocation(tx: Queryable, location: string): Promise<void> {
  await tx
    .insert(directoryLocations)
    .values({ location })
    .onConflictDoUpdate({ target: directoryLocations.location, set: { isRetired: false } });
}

/** Nothing has shown that the earlier locations are the same store, so they go. */
export async function replaceLocations(tx: Queryable, location: string): Promise<void> {
  await tx.delete(directoryLocations).where(eq(directoryLocations.isRetired, false));
  await tx.delete(directorySamples);
  await addLocation(tx, location);
}
