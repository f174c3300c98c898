import type { Context } from "@/lib/context";
import type { Customer } from "@/lib/directory/directory";
import type { Problem } from "@/lib/outcome";
import { checkCredentials } from "@/lib/sign-in/password-check";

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
