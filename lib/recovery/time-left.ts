import type { Services } from "@/lib/context";
import { addMinutes, secondsBetween } from "@/lib/time";
import { expiryAfterActivity, lifetimeMinutes, type RecoveryRow, updateRecovery } from "./store";

export type TimeLeft = { seconds: number; canExtend: boolean };

export function timeLeftOf({ now }: Services, row: RecoveryRow | undefined): TimeLeft {
  if (!row) return { seconds: 0, canExtend: false };
  return {
    seconds: secondsBetween(now(), row.expiresAt),
    canExtend: row.expiresAt < addMinutes(row.startedAt, lifetimeMinutes),
  };
}

export async function extendRecovery(services: Services, row: RecoveryRow): Promise<RecoveryRow> {
  const now = services.now();
  const extended = await updateRecovery(services.db, row, now, {});
  return extended ? { ...row, expiresAt: expiryAfterActivity(row.startedAt, now) } : row;
}
