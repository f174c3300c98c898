import type { Services } from "@/lib/flows/context";
import { readOverview } from "@/lib/records/overview/read";
import { rollUp } from "@/lib/records/overview/roll-up";
import type { Overview, Period } from "@/lib/rules/overview";
import { countCustomers } from "./customers";

/** The overview with everything counted afresh, so that it is right even when no instance is running. */
export async function readStatus(services: Services, period: Period): Promise<Overview> {
  await rollUp(services);
  return { ...(await readOverview(services, period)), ...(await countCustomers(services)) };
}
