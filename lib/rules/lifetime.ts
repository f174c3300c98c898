import { addMinutes, earliest, secondsBetween } from "./time";

/** A recovery ends after this long without activity. */
export const idleMinutes = 15;
/** And after this long, however active the customer is. */
export const lifetimeMinutes = 60;

export type TimeLeft = { seconds: number; canExtend: boolean };

export function expiryAfterActivity(startedAt: Date, now: Date): Date {
  return earliest(addMinutes(now, idleMinutes), addMinutes(startedAt, lifetimeMinutes));
}

export function timeLeftOf(recovery: { startedAt: Date; expiresAt: Date } | undefined, now: Date): TimeLeft {
  if (!recovery) return { seconds: 0, canExtend: false };
  return {
    seconds: secondsBetween(now, recovery.expiresAt),
    canExtend: recovery.expiresAt < addMinutes(recovery.startedAt, lifetimeMinutes),
  };
}
