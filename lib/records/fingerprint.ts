import type { BaseServices } from "@/lib/base/services";
import type { Customer } from "@/lib/rules/customer";

/** Changes with the password or an address on file. Recoveries and sessions die when theirs no longer fits. */
export function fingerprintOf({ index }: BaseServices, customer: Customer): string {
  return index("fingerprint", customer.id, customer.revision, customer.email, customer.phone);
}
