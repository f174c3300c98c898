import { write } from "@/db/write";
import { looseUsername } from "@/lib/base/username";
import type { Context } from "@/lib/flows/context";
import { type LimitKey, type Tries, takeTries } from "@/lib/records/limits/limits";
import { takeDeviceTry, toRefundDeviceTry } from "@/lib/records/pause-links";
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
): Promise<Outcome<Omit<Tries, "counted"> & { onlyFor?: string }>> {
  const tries = await takeTries(context, identityLimits(username));
  if (tries.ok || !device) return tries;
  // Two customers' usernames may look alike, and share a pause. One's link must buy no guess at the other.
  const onlyFor = await takeDeviceTry(context, device, username);
  if (onlyFor === undefined) return tries;
  const toRefund = toRefundDeviceTry(device);
  return { ok: true, onlyFor, toRefund, refund: async () => void (await write(context.db, toRefund)) };
}
