import { inArray } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { customers } from "@/db/schema";
import { spellUsername } from "@/lib/base/username";
import { usernameIndex } from "@/lib/directory/built-in/directory";
import type { Services } from "@/lib/flows/context";
import type { CustomerRecord } from "./record";

export type Spelling = {
  /** The key of the stored customer that the row's username finds. */
  foundBy: string;
  /** The key that the customer has after the import. */
  storedAs: string;
  /** The stored username stays, in place of the row's. */
  keepsUsername: boolean;
};

/**
 * A username may have been stored before imports cleaned them. Its row must update that customer, and not add a
 * second one. The username is then cleaned too, unless another customer has the clean one.
 *
 * `claimed` collects the clean keys that earlier rows have taken in this way.
 */
export async function chooseSpellings(
  services: Services,
  tx: Queryable,
  records: CustomerRecord[],
  claimed: Set<string>,
): Promise<(Spelling | undefined)[]> {
  const keyOf = (username: string): string => usernameIndex(services, username);
  const candidates = records.map(({ givenUsername }) =>
    givenUsername ? spellUsername(givenUsername).map(keyOf) : [],
  );
  const held = await findHeld(tx, candidates.filter((keys) => keys.length > 1).flat());

  return records.map(({ givenUsername, profile: { username } }, position) => {
    const keys = candidates[position] ?? [];
    const [exact] = keys;
    if (!username || !exact) return undefined;
    const clean = username === givenUsername ? exact : keyOf(username);
    const foundBy = keys.find((key) => held.has(key)) ?? clean;
    const isRenamed = foundBy !== clean && foundBy === exact && !held.has(clean) && !claimed.has(clean);
    if (isRenamed) claimed.add(clean);
    const storedAs = isRenamed ? clean : foundBy;
    return { foundBy, storedAs, keepsUsername: storedAs !== clean };
  });
}

async function findHeld(tx: Queryable, keys: string[]): Promise<Set<string>> {
  if (keys.length === 0) return new Set();
  const key = customers.usernameIndex;
  const rows = await tx.select({ key }).from(customers).where(inArray(key, keys));
  return new Set(rows.map((row) => row.key));
}
