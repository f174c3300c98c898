import { isInstalled } from "@/db/migrate";
import { findDeadUrls } from "@/lib/base/config/brand-files";
import type { Variables } from "@/lib/base/config/values";
import type { BaseServices } from "@/lib/base/services";
import { type Directory, isOutside } from "@/lib/directory/directory";
import { isSkippingOn } from "@/lib/flows/recovery/skip";
import { findMissingFields } from "@/lib/rules/identity/fields";
import { formatCount } from "@/lib/rules/overview";
import { openDirectory } from "../open-directory";
import { countCustomers } from "../overview/customers";
import { createDoctorServices } from "./services";
import { checkSettings } from "./settings";
import { type Warning, warnOfSettings } from "./warn-of-settings";

type Services = BaseServices & { directory: Directory };

const sampleSize = 1000;

/** Changes nothing. What cannot be read gives no warning, because `diagnose` reports it as a failure. */
export async function findWarnings(variables: Variables, username?: string): Promise<Warning[]> {
  const { env, config } = checkSettings(variables);
  if (!config) return [];
  const base = await createDoctorServices(env, config);
  const directory = await openDirectory(base).catch(() => undefined);
  const warnings: Warning[] = [];
  if (directory) {
    const services = { ...base, directory };
    const checks = await Promise.allSettled([
      env.DATABASE_URL ? warnOfEnrolment(services) : [],
      env.DATABASE_URL || isOutside(directory) ? warnOfGaps(services, username) : [],
      warnOfScan(services),
    ]);
    warnings.push(...checks.flatMap((check) => (check.status === "fulfilled" ? check.value : [])));
    if (isOutside(directory)) await directory.close();
  }
  await base.db.$client.end({ timeout: 0 });
  const deadUrls = findDeadUrls(config.brand, base.appUrl).map((advice) => ({
    name: "brand.stylesheet",
    advice,
  }));
  return [...warnings, ...deadUrls, ...warnOfSettings(config, base.now())];
}

async function warnOfEnrolment(services: Services): Promise<Warning[]> {
  const { db, config, now } = services;
  if (isSkippingOn(config, now()) || config.helpDesk.waitHours !== undefined) return [];
  // Before the first start there are no tables, and so nobody is enrolled.
  const { customers, enrolled } = (await isInstalled(db))
    ? await countCustomers(services)
    : { customers: null, enrolled: 0 };
  if (customers === null ? enrolled > 0 : enrolled >= customers / 2) return [];
  const found =
    enrolled === 0
      ? "No customer has security questions, so all"
      : `Only ${formatCount(enrolled)} of ${formatCount(customers)} customers have security questions, so the rest`;
  const advice = `${found} must call the help desk. Have them enrol, or set questions.whenMissing or helpDesk.waitHours.`;
  return [{ name: "enrolment", advice }];
}

async function warnOfGaps({ directory, config }: Services, username?: string): Promise<Warning[]> {
  const named = username === undefined ? undefined : await directory.findByUsername(username);
  const sample = (await directory.sampleCustomers?.(sampleSize)) ?? (named ? [named] : []);
  const records = sample.filter(({ disabled }) => !disabled);
  const gaps = records
    .map((record) => findMissingFields(config.identity, record))
    .filter((gap) => gap.length > 0);
  const unreachable = records.filter(({ email, phone }) => !email && !phone);
  const outOf = `of ${formatCount(records.length)} records read`;
  const warnings: Warning[] = [];
  if (gaps.length > 0) {
    const lacked = [...new Set(gaps.flat())].join(" or ");
    const advice = `Step 1 cannot be passed with ${gaps.length} ${outOf}, for lack of ${lacked}. Supply it, or set identity.optional.`;
    warnings.push({ name: "missing details", advice });
  }
  if (unreachable.length > 0) {
    const advice = `No code can be sent for ${unreachable.length} ${outOf}. Supply an email address or a mobile number.`;
    warnings.push({ name: "missing addresses", advice });
  }
  return warnings;
}

async function warnOfScan({ directory }: Services): Promise<Warning[]> {
  if (!isOutside(directory) || !(await directory.scansForUsername?.())) return [];
  const advice =
    "Each try at step 1 scans a whole table. Add an index that fits directory.matchUsername: by default, on lower(username) in Postgres and on the column in MySQL.";
  return [{ name: "username look-up", advice }];
}
