import { addMinutes, earliest, secondsBetween } from "./time";

/** A recovery ends after this long without activity, unless its code still works. */
export const idleMinutes = 15;
/** And after this long, however active the customer is. */
export const lifetimeMinutes = 60;

export type TimeLeft = { seconds: number; canExtend: boolean };

export function latestExpiry(startedAt: Date): Date {
  return addMinutes(startedAt, lifetimeMinutes);
}

/** `wanted` can put it off, as when a code has been promised to last longer. */
export function expiryAfterActivity(startedAt: Date, now: Date, wanted: Date = now): Date {
  const idleEnd = addMinutes(now, idleMinutes);
  return earliest(wanted > idleEnd ? wanted : idleEnd, latestExpiry(startedAt));
}

export function timeLeftOf(recovery: { startedAt: Date; expiresAt: Date } | undefined, now: Date): TimeLeft {
  if (!recovery) return { seconds: 0, canExtend: false };
  return {
    seconds: secondsBetween(now, recovery.expiresAt),
    canExtend: recovery.expiresAt < latestExpiry(recovery.startedAt),
  };
}
