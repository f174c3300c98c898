import { and, eq, sql } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import { customers } from "@/db/schema";
import { provesWholeSecret } from "@/lib/base/hashing/whole-secret";
import type { BaseServices } from "@/lib/base/services";
import type { Customer, Profile } from "@/lib/rules/customer";
import { normaliseUsername } from "@/lib/rules/identity/text";
import type { BuiltInDirectory } from "../directory";
import { findByUsername } from "../find-by-username";

export function usernameIndex({ index }: Pick<BaseServices, "index">, username: string): string {
  return index("username", normaliseUsername(username));
}

export function importedHashIndex({ index }: Pick<BaseServices, "index">, hash: string | undefined): string {
  return index("imported hash", hash);
}

export function createBuiltInDirectory(base: BaseServices): BuiltInDirectory {
  const { db, reportDb, keys, hasher } = base;

  function finderBy(column: PgColumn): (key: string) => Promise<Customer | undefined> {
    const query = db
      .select()
      .from(customers)
      .where(eq(column, sql.placeholder("key")))
      .prepare("customer");
    return async (key) => (await query.execute({ key })).map(openRow)[0];
  }

  function openRow(row: typeof customers.$inferSelect): Customer {
    return {
      ...keys.open<Profile>("profile", row.id, row.sealedProfile),
      id: row.id,
      disabled: row.disabled,
      passwordHash: row.passwordHash ?? undefined,
      revision: String(row.revision),
    };
  }

  /** The password is the same, so the revision does not change and no session or recovery ends. */
  async function upgradeImportedHash(id: string, hash: string, password: string): Promise<void> {
    const isStillImported = and(
      eq(customers.id, id),
      eq(customers.passwordHash, hash),
      eq(customers.importedHashIndex, importedHashIndex(base, hash)),
    );
    if (!provesWholeSecret(hash, password) || (await db.$count(customers, isStillImported)) === 0) return;
    const passwordHash = await hasher.hash(password);
    await db.update(customers).set({ passwordHash }).where(isStillImported);
  }

  const findByIndex = finderBy(customers.usernameIndex);
  async function search(username: string): Promise<Customer[]> {
    const customer = await findByIndex(usernameIndex(base, username));
    return customer ? [customer] : [];
  }

  return {
    openRow,
    findByUsername: (username) => findByUsername(search, username),
    findById: finderBy(customers.id),
    countCustomers: async () => reportDb.$count(customers),
    sampleCustomers: async (size) =>
      (await reportDb.select().from(customers).orderBy(customers.id).limit(size)).map(openRow),
    async verifyPassword(customer, password) {
      const isRight = await hasher.guesses.verify(customer?.passwordHash, password);
      if (isRight && customer?.passwordHash)
        await upgradeImportedHash(customer.id, customer.passwordHash, password);
      return isRight;
    },
    async storePassword(tx, customer, passwordHash) {
      const [changed] = await tx
        .update(customers)
        .set({ passwordHash, passwordChosenAt: base.now(), revision: sql`${customers.revision} + 1` })
        .where(and(eq(customers.id, customer.id), eq(customers.revision, Number(customer.revision))))
        .returning({ revision: customers.revision });
      return changed && String(changed.revision);
    },
  };
}
