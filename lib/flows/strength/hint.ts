import QuickLRU from "quick-lru";
import { findSession } from "@/lib/flows/account/session";
import type { Services } from "@/lib/flows/context";
import { reviewPassword } from "@/lib/flows/passwords/new-password";
import { readVerifiedState } from "@/lib/flows/recovery/state";
import type { Customer } from "@/lib/rules/customer";
import type { Strength } from "@/lib/rules/password-rules";
import { isOpen } from "@/lib/rules/steps";
import { addMinutes } from "@/lib/rules/time";

export type Asker = { cookie: "recovery" | "session"; token?: string };

const hintsPerMinute = 120;
// The limit protects this process's CPU and no secret, so it is counted here and not in Postgres.
const windows = new QuickLRU<string, { count: number; endsAt: Date }>({ maxSize: 10_000 });

/**
 * The hint for a password that is being typed. Undefined for a visitor who cannot set one.
 * It leaves out the history, which would confirm guesses at old passwords, and the breach check,
 * which would tell a third party about each keystroke.
 */
export async function hintStrength(
  services: Services,
  asker: Asker,
  password: string,
): Promise<Strength | "tooMany" | undefined> {
  const customer = await findCustomer(services, asker);
  if (!customer) return undefined;
  if (countHint(customer.id, services.now()) > hintsPerMinute) return "tooMany";
  return reviewPassword(services, customer, password).strength;
}

async function findCustomer(services: Services, { cookie, token }: Asker): Promise<Customer | undefined> {
  if (cookie === "session") {
    const session = await findSession(services, token);
    return session?.scope === "account" ? session.customer : undefined;
  }
  const { stage, recovery } = await readVerifiedState(services, token);
  return isOpen(stage, "reset") ? recovery?.customer : undefined;
}

function countHint(accountId: string, now: Date): number {
  const latest = windows.get(accountId);
  const window = latest && latest.endsAt > now ? latest : { count: 0, endsAt: addMinutes(now, 1) };
  windows.set(accountId, window);
  return ++window.count;
}
