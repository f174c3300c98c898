import { looseUsername } from "@/lib/base/username";
import { wasTurnedAway } from "@/lib/directory/turned-away";
import type { Context } from "@/lib/flows/context";
import { type LimitKey, refundOnFault, takeTries } from "@/lib/records/limits/limits";
import type { Customer } from "@/lib/rules/customer";
import type { Outcome } from "@/lib/rules/outcome";

export function passwordLimits(username: string): LimitKey[] {
  const subject = looseUsername(username);
  return [
    { name: "wrongPasswordsPerAddress", perAddress: true },
    { name: "wrongPasswordsPerUsername", subject },
    { name: "wrongPasswordsPerUsernameAndAddress", subject, perAddress: true },
  ];
}

/** Every guess at a current password counts against the same limits, whichever form it came through. */
export async function checkCredentials(
  context: Context,
  { username, password }: { username: string; password: string },
): Promise<Outcome<{ customer?: Customer; isRight: boolean }>> {
  const tries = await takeTries(context, passwordLimits(username));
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
