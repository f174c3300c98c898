import { nextAddress } from "@/bench/load";
import { type Customer, inventCustomer } from "@/e2e/kit/customer";
import type { Transport } from "@/e2e/support/forms";
import type { Channel } from "@/lib/rules/message";
import { draw } from "./chance";

/** How many of every 20 customers take each way in. After a "pause link" they answer their questions. */
const shares = { answers: 12, "help-desk pass": 2, "pass after a wait": 2, skip: 3, "pause link": 1 };

export type Way = keyof typeof shares;

/** What one customer is going to do. */
export type Plan = {
  customer: Customer;
  /** The loopback address that they connect from. */
  address: string;
  way: Way;
  transport: Transport;
  /** For each code that they ask for. A second one is a resend. */
  channels: Channel[];
  givesWrongAnswer: boolean;
  givesWrongCode: boolean;
  /** Submits the code twice at once, with two passwords, and then replays it with a third. */
  racesCode: boolean;
};

export const rivalPasswords = ["walnut harbour violin cactus", "pebble monsoon ladder quince"] as const;
export const replayedPassword = "thistle compass bakery ember";
export const mistyped = "Mistyped-Zebra";

export type Mix = { seed: number; recoveries: number; racingShare: number };

/** The ways are dealt in turn, so that a small run takes them all. The seed decides the rest. */
export function makePlans({ seed, recoveries, racingShare }: Mix): Plan[] {
  const ways = Object.entries(shares).flatMap(([way, share]) => Array<Way>(share).fill(way as Way));
  return Array.from({ length: recoveries }, (_, number) => {
    const does = (what: string, share: number): boolean => draw(seed, number, what) < share;
    // A stride that shares no factor with 20 reaches every place, and spreads each way out.
    const way = ways[(number * 7) % ways.length] as Way;
    const hasPhone = does("phone", 0.3);
    const channelOf = (code: string): Channel => (hasPhone && does(code, 0.7) ? "sms" : "email");
    return {
      customer: inventCustomer({
        phone: hasPhone ? `+1202${5_550_000 + number}` : "",
        ...(way === "skip" && { questions: [] }),
      }),
      address: nextAddress(),
      way,
      transport: does("JavaScript", 0.25) ? "fetch" : "plain",
      channels: (does("resend", 0.1) ? ["first", "second"] : ["first"]).map(channelOf),
      givesWrongAnswer: way !== "skip" && does("wrong answer", 0.1),
      givesWrongCode: does("wrong code", 0.1),
      racesCode: does("race", racingShare),
    };
  });
}

/** The lines of the summary that the customer counts towards. */
export function pathsOf(plan: Plan): string[] {
  return [
    plan.way,
    ...new Set(plan.channels.map((channel) => `code by ${channel}`)),
    plan.transport === "fetch" ? "with JavaScript" : "without JavaScript",
    plan.channels.length > 1 && "resend",
    plan.givesWrongAnswer && "wrong answer first",
    plan.givesWrongCode && "wrong code first",
    plan.racesCode && "code raced and replayed",
  ].filter((path) => path !== false);
}
