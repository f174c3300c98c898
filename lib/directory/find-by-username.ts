import { spellUsername } from "@/lib/base/username";
import type { Customer } from "@/lib/rules/customer";
import { normaliseUsername } from "@/lib/rules/identity/text";

/** Every record that the store takes for this username. Undefined if there are too many to be sure of. */
export type Search = (username: string) => Promise<Customer[] | undefined>;

/** A search that reaches this many records may hide a second match. */
export const maxCandidates = 20;

/**
 * Finds the customer under the closest spelling that anyone has, so two customers whose usernames look alike
 * each find themselves.
 */
export async function findByUsername(search: Search, typed: string): Promise<Customer | undefined> {
  // Every spelling is asked for at once. Stopping at the first hit would show in the timing.
  const results = await Promise.all(
    spellUsername(typed).map(async (spelling) =>
      // A store's own equality may ignore accents or inner spaces, or know aliases. Limits do not, so each
      // such spelling would give a guesser new tries.
      (await search(spelling))?.filter(
        ({ username }) => normaliseUsername(username) === normaliseUsername(spelling),
      ),
    ),
  );
  const closest = results.find((matches) => matches?.length !== 0);
  return closest?.length === 1 ? closest[0] : undefined;
}
