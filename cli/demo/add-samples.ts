import { isOutside } from "@/lib/directory/directory";
import type { Services } from "@/lib/flows/context";
import { saveCustomer } from "@/lib/flows/import/save-customer";
import { exhaustTries } from "@/lib/records/limits/limits";
import { samples } from "./samples";
import { listWaysIn, pausedUsername } from "./ways-in";

/** Leaves alone those that exist, so that a reset password survives a restart. */
export async function addSamples(services: Services): Promise<void> {
  if (isOutside(services.directory)) return;
  const stuck = listWaysIn(services.config).map(({ customer }) => customer);
  for (const sample of new Set([...samples, ...stuck])) {
    if (!(await services.directory.findByUsername(sample.username))) await saveCustomer(services, sample);
  }
  const context = { ...services, address: "", language: "en" } as const;
  await exhaustTries(context, { name: "mismatchesPerUsername", subject: pausedUsername });
}
