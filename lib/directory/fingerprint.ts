import type { Foundation } from "@/lib/context";
import type { Customer } from "./directory";

/** Changes with the password or an address on file. Recoveries and sessions die when theirs no longer fits. */
export function fingerprintOf({ index }: Foundation, customer: Customer): string {
  return index("fingerprint", customer.id, customer.revision, customer.email, customer.phone);
}
