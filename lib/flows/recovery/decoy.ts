import { catalogueOf } from "@/lib/base/catalogue";
import type { BaseServices } from "@/lib/base/services";
import type { Services } from "@/lib/flows/context";
import type { Customer } from "@/lib/rules/customer";
import type { Facts } from "@/lib/rules/identity/fields";
import { canonicalFacts } from "./match";

/**
 * The account id of a mismatch. It depends on all that was typed: were it the username alone,
 * the one guess that brought other questions would be the right one.
 * A near miss, which only a decoy takes for the customer's details, gets the customer's id.
 * Or the one guess whose near miss brought other questions would be the right one.
 */
export function decoyAccountId({ index, config }: BaseServices, facts: Facts, customer?: Customer): string {
  const idOf = (given: Facts): string =>
    `decoy:${index("decoy", ...canonicalFacts(config.identity.fields, given))}`;
  const id = idOf(facts);
  return idOf(customer ?? facts) === id && customer && !customer.disabled ? customer.id : id;
}

/** Troubles the directory as a real recovery does, so that time tells nothing. */
export async function findDecoyCustomer(services: Services, accountId: string): Promise<Customer> {
  await services.directory.findByUsername(accountId);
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
