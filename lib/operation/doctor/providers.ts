import type { BaseServices } from "@/lib/base/services";
import { deadlineOf, type Health } from "@/lib/delivery/provider";
import { chooseProviders } from "@/lib/delivery/providers";

export type ProviderCheck = Health & { name: string };

/** Tries each configured provider's address and credentials. No message is sent. */
export function checkProviders(base: BaseServices): Promise<ProviderCheck[]> {
  return Promise.all(
    chooseProviders(base).map(async ({ name, check }) => ({
      name,
      ...(await check(deadlineOf(base))),
    })),
  );
}
