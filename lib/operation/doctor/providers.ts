import type { BaseServices } from "@/lib/base/services";
import { deadlineOf } from "@/lib/delivery/provider";
import { chooseProviders } from "@/lib/delivery/providers";
import type { CheckResult } from "@/lib/directory/directory";

/** Tries each configured provider's address and credentials. No message is sent. */
export function checkProviders(base: BaseServices): Promise<CheckResult[]> {
  return Promise.all(
    chooseProviders(base).map(async ({ name, check }) => ({
      name,
      ...(await check(deadlineOf(base))),
    })),
  );
}
