import type { Services } from "@/lib/flows/context";
import { fingerprintOf } from "@/lib/records/fingerprint";
import { findSessionRow, type Scope } from "@/lib/records/sessions";
import type { Customer } from "@/lib/rules/customer";

export type Session = { token: string; scope: Scope; customer: Customer };

/** Undefined also when the account has been disabled, or its password or an address has changed. */
export async function findSession(services: Services, token?: string): Promise<Session | undefined> {
  if (!token) return undefined;
  const row = await findSessionRow(services, token);
  if (!row || (row.scope === "account" && !services.config.signIn.enabled)) return undefined;
  const customer = await services.directory.findById(row.accountId);
  if (!customer || customer.disabled || row.fingerprint !== fingerprintOf(services, customer))
    return undefined;
  return { token, scope: row.scope, customer };
}
