import { setTimeout as pause } from "node:timers/promises";
import { catalogueOf } from "@/lib/base/catalogue";
import type { BaseServices } from "@/lib/base/services";
import { isOutside } from "@/lib/directory/directory";
import type { Services } from "@/lib/flows/context";
import type { Customer } from "@/lib/rules/customer";
import type { Facts } from "@/lib/rules/identity/fields";
import { canonicalFacts } from "./match";

/** Well over what the built-in directory needs for step 1, or to read a recovery. */
const evenMilliseconds = 10;

export function hasDecoys({ config }: Pick<BaseServices, "config">): boolean {
  return config.identity.onMismatch === "decoy";
}

/** A real recovery has rows to fetch and unseal, and a decoy has none. With decoys on, both take the same time. */
export async function inEvenTime<Result>(base: BaseServices, work: () => Promise<Result>): Promise<Result> {
  const elapsed = hasDecoys(base) && pause(evenMilliseconds);
  const result = await work();
  await elapsed;
  return result;
}

/**
 * The account id that a mismatch is given. It decides which questions are shown.
 *
 * If it depended on the username alone, every wrong guess would show the same questions, and a guesser
 * could spot the right details by their different ones. So it depends on everything that was typed.
 *
 * Close spellings (Ruiz, Rueiz) share an id, so a guesser could still spot the one spelling whose
 * questions differ from its neighbours'. So a close spelling of the right details gets the customer's own id.
 */
export function decoyAccountId({ index, config }: BaseServices, facts: Facts, customer?: Customer): string {
  const idOf = (given: Facts): string =>
    `decoy:${index("decoy", ...canonicalFacts(config.identity.fields, given, config.identity.custom))}`;
  const id = idOf(facts);
  return idOf(customer ?? facts) === id && customer && !customer.disabled ? customer.id : id;
}

/** A decoy that skipped an outside directory would answer faster than a real recovery. So it makes a look-up too. */
export async function findDecoyCustomer(services: Services, accountId: string): Promise<Customer> {
  if (isOutside(services.directory)) await services.directory.findByUsername(accountId);
  return { id: accountId, username: "", disabled: false, revision: "" };
}

/** A keyed shuffle of the catalogue: the same for one account id, and unpredictable from outside. */
export function decoyQuestions(base: BaseServices, accountId: string): string[] {
  return catalogueOf(base)
    .map((question) => ({ question, rank: base.index("decoy question", accountId, question) }))
    .toSorted((one, other) => (one.rank < other.rank ? -1 : 1))
    .slice(0, base.config.questions.count)
    .map(({ question }) => question);
}
