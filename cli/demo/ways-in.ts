import type { Config } from "@/lib/base/config/config";
import { type Sample, samples } from "./samples";

/** A sample customer who is stuck in some way, and what they can do about it. */
export type WayIn = { title: string; hint: string; customer: Sample };

/** One for each way in that the config turns on. */
export function listWaysIn({ identity, questions, helpDesk, limits }: Config): WayIn[] {
  const [first, second] = samples;
  const like = (username: string, changes: Partial<Sample>): Sample => ({
    ...first,
    username,
    email: `${username}@example.com`,
    phone: undefined,
    ...changes,
  });
  const [gap] = identity.optional;
  const ways = [
    questions.whenMissing === "skip" && {
      title: "Never set questions",
      hint: "Step 2 is skipped, and the last page offers to set some.",
      customer: like("tnovak", { lastName: "Novak", questions: [] }),
    },
    helpDesk.waitHours !== undefined && {
      title: "Forgot the answers",
      hint: "Ask for a pass at step 2. The demo inbox has a button that ends the wait.",
      customer: second,
    },
    gap !== undefined && {
      title: "Lacks a detail",
      hint: "Leave it empty at step 1.",
      customer: like("sari", { [gap]: undefined }),
    },
    limits.triesPerPauseLink > 0 && {
      title: "Paused by a stranger",
      hint: "Step 1 offers to send a link. The demo pauses this customer again at each start.",
      customer: like(pausedUsername, { lastName: "Osei" }),
    },
  ];
  return ways.filter((way) => way !== false);
}

export const pausedUsername = "kosei";
