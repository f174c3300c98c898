import type { Customer } from "@/lib/rules/customer";
import type { StaffContext } from "./session";

/**
 * URLs end up in histories and proxies' logs, and an account id may be the username. So a URL holds the id
 * encrypted for one session. An agent gets it only by a search, which is limited and audited.
 */
export function referenceTo({ keys, session }: StaffContext, accountId: string): string {
  return keys.seal("desk", session.tokenHash, accountId);
}

export function accountIdOf({ keys, session }: StaffContext, reference: string): string | undefined {
  try {
    return keys.open<string>("desk", session.tokenHash, reference);
  } catch {
    return undefined;
  }
}

export async function findReferredCustomer(
  context: StaffContext,
  reference: string,
): Promise<Customer | undefined> {
  const accountId = accountIdOf(context, reference);
  return accountId === undefined ? undefined : context.directory.findById(accountId);
}
