import { gt } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { providerFaults } from "@/db/schema";
import type { BaseServices } from "@/lib/base/services";
import { addMinutes } from "@/lib/rules/time";

/** Long, because such a provider goes on accepting messages, and only a lost one shows that it is still at fault. */
const avoidMinutes = 60;

/** Kept in Postgres, because the report reaches only one instance. */
export async function recordProviderFault(db: Queryable, provider: string, reportedAt: Date): Promise<void> {
  await db
    .insert(providerFaults)
    .values({ provider, reportedAt })
    .onConflictDoUpdate({ target: providerFaults.provider, set: { reportedAt } });
}

/** The providers that have lately reported a fault of the whole account. */
export async function findFaultyProviders({ db, now }: BaseServices): Promise<string[]> {
  const rows = await db
    .select()
    .from(providerFaults)
    .where(gt(providerFaults.reportedAt, addMinutes(now(), -avoidMinutes)));
  return rows.map(({ provider }) => provider);
}
