import type { BaseServices } from "@/lib/base/services";
import type { Customer } from "@/lib/rules/customer";

/**
 * Changes with the password, email or phone. A recovery or session that holds an older fingerprint is
 * refused.
 */
export function fingerprintOf({ index }: BaseServices, customer: Customer): string {
  return index("fingerprint", customer.id, customer.revision, customer.email, customer.phone);
}
