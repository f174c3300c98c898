import type { CheckResult, OutsideDirectory } from "@/lib/directory/directory";
import type { Customer } from "@/lib/rules/customer";

/** Tries both halves of a reset on a test account whose password the company's own login has set. */
export async function proveReset(
  directory: OutsideDirectory,
  customer: Customer,
  password: string,
): Promise<CheckResult[]> {
  const name = "test password";
  if (customer.disabled) return [{ name, ok: false, advice: "That account is disabled. Name another." }];
  if (!(await directory.verifyPassword(customer, password))) {
    const advice = customer.passwordHash
      ? "It does not fit the stored hash. If your login accepts it, Regain hashes differently, and a reset " +
        "would lock a customer out. Check directory.preset or directory.hash, and for Devise's pepper, DIRECTORY_PEPPER."
      : "The directory refused it. Check that your login accepts it.";
    return [{ name, ok: false, advice }];
  }
  const advice = customer.passwordHash
    ? "Regain reads the stored hash as your login does."
    : "The directory accepts it.";
  const write = (await directory.rehearseWrite?.(customer)) ?? {
    name: "test write",
    ok: true,
    advice:
      "Not tried, as this directory cannot undo a write. Reset the test account's password in a browser.",
  };
  return [{ name, ok: true, advice }, write];
}
