import { looseUsername } from "@/lib/base/username";
import type { Context } from "@/lib/flows/context";
import { refundTries, takeTries } from "@/lib/records/limits/limits";
import type { Customer } from "@/lib/rules/customer";
import type { Outcome } from "@/lib/rules/outcome";

/** Every guess at a current password counts against the same limits, whichever form it came through. */
export async function checkCredentials(
  context: Context,
  { username, password }: { username: string; password: string },
): Promise<Outcome<{ customer?: Customer; isRight: boolean }>> {
  const subject = looseUsername(username);
  const tries = await takeTries(context, [
    { name: "wrongPasswordsPerAddress", perAddress: true },
    { name: "wrongPasswordsPerUsername", subject },
    { name: "wrongPasswordsPerUsernameAndAddress", subject, perAddress: true },
  ]);
  if (!tries.ok) return tries;

  const customer = await context.directory.findByUsername(username);
  const isRight =
    (await context.directory.verifyPassword(customer, password)) && customer?.disabled === false;
  if (isRight) await refundTries(context.db, tries.counted);
  return { ok: true, customer, isRight };
}
