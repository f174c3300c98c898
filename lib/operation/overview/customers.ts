import { lte } from "drizzle-orm";
import { customerCounts, enrolments } from "@/db/schema";
import type { BaseServices } from "@/lib/base/services";
import { type Directory, isOutside } from "@/lib/directory/directory";
import { addSeconds } from "@/lib/rules/time";

type Services = BaseServices & { directory: Directory };

/** `customers` is null where the directory cannot count, or did not answer. */
export async function countCustomers({
  reportDb,
  directory,
  log,
}: Services): Promise<{ customers: number | null; enrolled: number }> {
  const customers = await directory.countCustomers?.().catch((fault) => {
    log.warn({ fault }, "directory did not count its customers");
  });
  return { customers: customers ?? null, enrolled: await reportDb.$count(enrolments) };
}

/** The chore. Whichever instance first finds the count old makes the next one. */
export async function keepCustomersCounted(services: Services): Promise<void> {
  const { reportDb, directory, now } = services;
  // A count scans the table, so the company's own is asked seldom.
  const isOld = lte(customerCounts.countedAt, addSeconds(now(), isOutside(directory) ? -15 * 60 : -30));
  const { count: claimed } = await reportDb
    .insert(customerCounts)
    .values({ id: 1, countedAt: now() })
    .onConflictDoUpdate({ target: customerCounts.id, set: { countedAt: now() }, setWhere: isOld });
  if (claimed > 0) await reportDb.update(customerCounts).set(await countCustomers(services));
}
