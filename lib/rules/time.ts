export function addSeconds(time: Date, seconds: number): Date {
  return new Date(time.getTime() + seconds * 1000);
}

export function addMinutes(time: Date, minutes: number): Date {
  return addSeconds(time, minutes * 60);
}

/** Rounded up, so that someone who waits this long is never early. */
export function secondsBetween(from: Date, to: Date): number {
  return Math.ceil((to.getTime() - from.getTime()) / 1000);
}

export function earliest(first: Date, second: Date): Date {
  return first < second ? first : second;
}
