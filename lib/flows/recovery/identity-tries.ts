import { looseUsername } from "@/lib/base/username";
import type { Context } from "@/lib/flows/context";
import { type LimitKey, type Tries, takeTries } from "@/lib/records/limits/limits";
import { refundDeviceTry, takeDeviceTry } from "@/lib/records/pause-links";
import type { Outcome } from "@/lib/rules/outcome";

export function identityLimits(username: string): LimitKey[] {
  const subject = looseUsername(username);
  return [
    { name: "mismatchesPerAddress", perAddress: true },
    { name: "mismatchesPerUsername", subject },
    { name: "mismatchesPerUsernameAndAddress", subject, perAddress: true },
  ];
}

/** A try at step 1. During a pause, only a device that has confirmed a mailed link gets one. */
export async function takeIdentityTry(
  context: Context,
  username: string,
  device: string | undefined,
): Promise<Outcome<Pick<Tries, "refund">>> {
  const tries = await takeTries(context, identityLimits(username));
  if (tries.ok || !device || !(await takeDeviceTry(context, device, username))) return tries;
  return { ok: true, refund: (db = context.db) => refundDeviceTry(db, device) };
}
