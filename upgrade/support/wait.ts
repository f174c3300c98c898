import { setTimeout as pause } from "node:timers/promises";

/** Asks until the answer is truthy. Unlike Vitest's own polling, this also works in a script. */
export async function waitFor<Found>(
  what: string,
  find: () => Found | Promise<Found>,
  patienceSeconds = 40,
): Promise<NonNullable<Found>> {
  for (const deadline = Date.now() + patienceSeconds * 1000; Date.now() < deadline; await pause(25)) {
    const found = await find();
    if (found) return found;
  }
  throw new Error(`Waited ${patienceSeconds} seconds for ${what}`);
}
