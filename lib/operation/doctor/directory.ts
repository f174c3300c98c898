import { isInstalled } from "@/db/migrate";
import { customers } from "@/db/schema";
import type { BaseServices } from "@/lib/base/services";
import { type CheckResult, isOutside, type OutsideDirectory } from "@/lib/directory/directory";
import type { Profile } from "@/lib/rules/customer";
import { openDirectory } from "../open-directory";
import { checkFields } from "./fields";
import { proveReset } from "./prove-reset";

export type TestAccount = { username?: string; password?: string };

const sampleSize = 1000;

/**
 * An outside directory cannot be listed, so its fields are checked on the one customer that `username` names.
 */
export async function checkDirectory(base: BaseServices, account: TestAccount): Promise<CheckResult[]> {
  const directory = await openDirectory(base);
  if (!isOutside(directory)) {
    const advice = "Not needed: the built-in directory has no other login to agree with.";
    const unneeded = account.password === undefined ? [] : [{ name: "test password", ok: true, advice }];
    return [await checkBuiltIn(base), ...unneeded];
  }
  try {
    const results = await directory.check();
    if (results.some(({ ok }) => !ok)) return results;
    return [...results, ...(await checkCustomer(base, directory, account))];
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
  { username, password }: TestAccount,
): Promise<CheckResult[]> {
  const name = "identity fields";
  if (username === undefined) {
    const advice = "No record was read. Prove a reset on a test account, with --username NAME --password.";
    return [{ name, ok: true, advice }];
  }
  const customer = await directory.findByUsername(username);
  if (!customer) return [{ name, ok: false, advice: "No record has that username, or more than one has." }];
  const proof = password === undefined ? [] : await proveReset(directory, customer, password);
  return [checkFields(config.identity, [customer]), ...proof];
}
