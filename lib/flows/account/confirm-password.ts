import type { Context } from "@/lib/flows/context";
import type { Customer } from "@/lib/rules/customer";
import type { Problem } from "@/lib/rules/outcome";
import { checkCredentials } from "./password-check";

/** Empty when this is the signed-in customer's password. */
export async function confirmPassword(
  context: Context,
  customer: Customer,
  password: string,
): Promise<Problem[]> {
  const checked = await checkCredentials(context, { username: customer.username, password });
  if (!checked.ok) return checked.problems;
  const isConfirmed = checked.isRight && checked.customer?.id === customer.id;
  return isConfirmed ? [] : [{ reason: "currentPassword.wrong", field: "currentPassword" }];
}
