import { isOutside } from "@/lib/directory/directory";
import type { Services } from "@/lib/flows/context";
import { saveCustomer } from "@/lib/flows/import/save-customer";
import { exhaustTries } from "@/lib/records/limits/limits";
import { customSampleValues, samples } from "./samples";
import { listWaysIn, pausedUsername } from "./ways-in";

/** Leaves alone those that exist, so that a reset password survives a restart. */
export async function addSamples(services: Services): Promise<void> {
  if (isOutside(services.directory)) return;
  const stuck = listWaysIn(services.config).map(({ customer }) => customer);
  const custom = customSampleValues(services.config.identity.custom);
  for (const sample of new Set([...samples, ...stuck])) {
    const stored = await services.directory.findByUsername(sample.username);
    if (!stored) await saveCustomer(services, { ...custom, ...sample });
    else {
      // The config may have gained a field since the sample was stored.
      const gained = Object.entries(custom).filter(([field]) => !(field in sample || field in stored));
      if (gained.length > 0)
        await saveCustomer(services, { ...Object.fromEntries(gained), username: sample.username });
    }
  }
  const context = { ...services, address: "", language: "en" } as const;
  await exhaustTries(context, { name: "mismatchesPerUsername", subject: pausedUsername });
}
