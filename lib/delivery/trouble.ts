import type { BaseServices } from "@/lib/base/services";
import type { RecoveryView } from "@/lib/records/recovery-view";
import type { Trouble } from "@/lib/rules/message";
import { addSeconds } from "@/lib/rules/time";

/** What has gone wrong with a recovery's latest code, if anything. */
export function findTrouble(
  { config, now }: BaseServices,
  { latestCode }: RecoveryView,
): Trouble | undefined {
  if (!latestCode || latestCode.status === "sent") return undefined;
  if (latestCode.status !== "queued") return "failed";
  return addSeconds(latestCode.queuedAt, config.delivery.lateAfterSeconds) <= now() ? "late" : undefined;
}
