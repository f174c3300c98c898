import type { Foundation } from "@/lib/context";
import { deadlineOf, type Health } from "./provider";
import { chooseProviders } from "./providers";

export type ProviderCheck = Health & { name: string };

/** Tries each configured provider's address and credentials. No message is sent. */
export function checkProviders(foundation: Foundation): Promise<ProviderCheck[]> {
  return Promise.all(
    chooseProviders(foundation).map(async ({ name, check }) => ({
      name,
      ...(await check(deadlineOf(foundation))),
    })),
  );
}
