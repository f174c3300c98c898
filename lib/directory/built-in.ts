import { and, eq, type SQL, sql } from "drizzle-orm";
import { customers } from "@/db/schema";
import type { Foundation } from "@/lib/context";
import { normaliseUsername } from "@/lib/identity/text";
import type { BuiltInDirectory, Customer, Profile } from "./directory";

export function usernameIndex({ index }: Pick<Foundation, "index">, username: string): string {
  return index("username", normaliseUsername(username));
}

export function createBuiltInDirectory(foundation: Foundation): BuiltInDirectory {
  const { db, keys, hasher } = foundation;

  async function findWhere(condition: SQL): Promise<Customer | undefined> {
    const [row] = await db.select().from(customers).where(condition);
    if (!row) return undefined;
    return {
      ...keys.open<Profile>("profile", row.id, row.sealedProfile),
      id: row.id,
      disabled: row.disabled,
      passwordHash: row.passwordHash ?? undefined,
      revision: String(row.revision),
    };
  }

  return {
    findByUsername: (username) => findWhere(eq(customers.usernameIndex, usernameIndex(foundation, username))),
    findById: (id) => findWhere(eq(customers.id, id)),
    verifyPassword: (customer, password) => hasher.verify(customer?.passwordHash, password),
    async storePassword(tx, customer, passwordHash) {
      const changed = await tx
        .update(customers)
        .set({ passwordHash, passwordChosenAt: foundation.now(), revision: sql`${customers.revision} + 1` })
        .where(and(eq(customers.id, customer.id), eq(customers.revision, Number(customer.revision))))
        .returning({ id: customers.id });
      return changed.length === 1;
    },
  };
}
