import { looseUsername } from "@/lib/base/username";
import { wasTurnedAway } from "@/lib/directory/turned-away";
import type { Context } from "@/lib/flows/context";
import { refundOnFault, takeTries } from "@/lib/records/limits/limits";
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

  const customer = await refundOnFault(tries.refund, () => context.directory.findByUsername(username));
  const matches = await context.directory.verifyPassword(customer, password).catch(async (fault) => {
    if (wasTurnedAway(fault)) await tries.refund();
    throw fault;
  });
  const isRight = matches && customer?.disabled === false;
  if (isRight) await tries.refund();
  return { ok: true, customer, isRight };
}
