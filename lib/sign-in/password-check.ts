import type { Queryable } from "@/db/client";
import type { Context, Services } from "@/lib/context";
import type { Customer } from "@/lib/directory/directory";
import { normaliseUsername } from "@/lib/identity/text";
import { clearLimits, giveBack, takeTries } from "@/lib/limits/limits";
import type { Outcome } from "@/lib/outcome";

/** Every guess at a current password counts against the same limits, whichever form it came through. */
export async function checkCredentials(
  context: Context,
  { username, password }: { username: string; password: string },
): Promise<Outcome<{ customer?: Customer; isRight: boolean }>> {
  const subject = normaliseUsername(username);
  const tries = await takeTries(context, [
    { name: "wrongPasswordsPerAddress", perAddress: true },
    { name: "wrongPasswordsPerUsername", subject },
    { name: "wrongPasswordsPerUsernameAndAddress", subject, perAddress: true },
  ]);
  if (!tries.ok) return tries;

  const customer = await context.directory.findByUsername(username);
  const isRight =
    (await context.directory.verifyPassword(customer, password)) && customer?.disabled === false;
  if (isRight) await giveBack(context.db, tries.receipt);
  return { ok: true, customer, isRight };
}

/** Guesses at a forgotten password must not keep its owner from using the new one. */
export function liftSignInPause(services: Services, tx: Queryable, customer: Customer): Promise<void> {
  return clearLimits(services, tx, normaliseUsername(customer.username), [
    "wrongPasswordsPerUsername",
    "wrongPasswordsPerUsernameAndAddress",
  ]);
}
