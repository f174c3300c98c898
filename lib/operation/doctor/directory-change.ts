import { sql } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { directoryLocations } from "@/db/schema";
import type { BaseServices } from "@/lib/base/services";
import { isOutside } from "@/lib/directory/directory";
import { openBlindIndex } from "@/lib/records/keys/blind-index";
import { describeStatus, readDirectoryStatus } from "../directory-change/status";
import { openDirectory } from "../open-directory";
import type { CheckStatus } from "./database";

/** Says what a start would decide, and records nothing. */
export async function checkDirectoryChange(base: BaseServices): Promise<CheckStatus> {
  if (!(await hasRecord(base.db))) return { ok: true, advice: "The next start records the directory." };
  // The start that made the record also stored the index key, so this only reads it.
  const services = { ...base, index: await openBlindIndex(base.db, base.keys) };
  const directory = await openDirectory(services);
  try {
    const status = await readDirectoryStatus({ ...services, directory });
    const stopsStart = status.state === "changed";
    return { ok: !stopsStart, advice: describeStatus(status).join(" "), stopsStart };
  } finally {
    if (isOutside(directory)) await directory.close();
  }
}

async function hasRecord(db: Queryable): Promise<boolean> {
  const tables = await db.execute(sql`select where to_regclass('regain.directory_locations') is not null`);
  return tables.length > 0 && (await db.$count(directoryLocations)) > 0;
}
