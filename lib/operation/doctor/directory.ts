import { isInstalled } from "@/db/migrate";
import { customers } from "@/db/schema";
import type { BaseServices } from "@/lib/base/services";
import { type CheckResult, isOutside, type OutsideDirectory } from "@/lib/directory/directory";
import type { Profile } from "@/lib/rules/customer";
import { openDirectory } from "../open-directory";
import { checkFields } from "./fields";

const sampleSize = 1000;

/**
 * An outside directory cannot be listed, so its fields are checked on the one customer that `username` names.
 */
export async function checkDirectory(base: BaseServices, username?: string): Promise<CheckResult[]> {
  const directory = await openDirectory(base);
  if (!isOutside(directory)) return [await checkBuiltIn(base)];
  try {
    const results = await directory.check();
    if (results.some(({ ok }) => !ok)) return results;
    return [...results, await checkCustomer(base, directory, username)];
  } finally {
    await directory.close();
  }
}

async function checkBuiltIn({ db, keys, config }: BaseServices): Promise<CheckResult> {
  const { id, sealedProfile } = customers;
  const rows = (await isInstalled(db))
    ? await db.select({ id, sealedProfile }).from(customers).orderBy(id).limit(sampleSize)
    : [];
  if (rows.length === 0) {
    const advice = 'There are no customers. Run "regain import", or set "directory" in the config file.';
    return { name: "directory", ok: false, advice };
  }
  const profiles = rows.map((row) => keys.open<Profile>("profile", row.id, row.sealedProfile));
  return checkFields(config.identity, profiles);
}

async function checkCustomer(
  { config }: BaseServices,
  directory: OutsideDirectory,
  username?: string,
): Promise<CheckResult> {
  const name = "identity fields";
  if (username === undefined) {
    return { name, ok: true, advice: "No record was read. Name a customer with --username to try one." };
  }
  const customer = await directory.findByUsername(username);
  if (!customer) return { name, ok: false, advice: "No record has that username, or more than one has." };
  return checkFields(config.identity, [customer]);
}
