import { networkOf } from "@/lib/records/limits/network";
import type { Reason } from "@/lib/rules/outcome";
import { sharedRefusals } from "./shared-services";

const guesses: Reason[] = ["identity.mismatch", "signIn.wrong", "limit.reached"];

/** No person is told of a pause this often in a minute. */
const pausesBeforeIgnored = 10;

/** Actions report here, so that the server in front of them knows whom to serve last. */
export function noteRefusal(address: string, reason: Reason | undefined): void {
  if (!reason || !guesses.includes(reason)) return;
  sharedRefusals().add(`guess ${networkOf(address)}`);
  if (reason === "limit.reached") sharedRefusals().add(`pause ${networkOf(address)}`);
}

export function countGuesses(network: string): number {
  return sharedRefusals().read(`guess ${network}`);
}

export function isIgnoringPause(network: string): boolean {
  return sharedRefusals().read(`pause ${network}`) >= pausesBeforeIgnored;
}
