import { randomUUID } from "node:crypto";
import { customers, enrolments } from "@/db/schema";
import { type Customer, inventCustomer } from "@/e2e/kit/customer";
import { usernameIndex } from "@/lib/directory/built-in/directory";
import { createMembers, readRecipe } from "@/lib/directory/testing/sql";
import type { Services } from "@/lib/flows/context";
import { hashAnswers } from "@/lib/records/enrolments";
import { createShopDatabase } from "../support/postgres";

export type Account = { id: string; passwordHash: string; timesChanged: number };

/** Where the customers live. */
export type Store = AsyncDisposable & {
  config: object;
  env: Record<string, string>;
  /** Answers with their ids, in order. */
  add(services: Services, batch: Customer[], passwordHash: string): Promise<string[]>;
  /** By username. */
  readAccounts(services: Services): Promise<Map<string, Account>>;
};

export const directories = { "built-in": openBuiltIn, SQL: openSql };
export type DirectoryName = keyof typeof directories;

const batchSize = 1000;

/** All share two real hashes, as making more would take longer than the recoveries. */
export async function seedCustomers(services: Services, store: Store, all: Customer[]): Promise<void> {
  const { db, keys, hasher } = services;
  const { password, questions } = inventCustomer();
  const [passwordHash, answers] = [await hasher.hash(password), await hashAnswers(services, questions)];
  for (let first = 0; first < all.length; first += batchSize) {
    const batch = all.slice(first, first + batchSize);
    const ids = await store.add(services, batch, passwordHash);
    const rows = ids
      .filter((_, position) => batch[position]?.questions.length)
      .map((accountId) => ({ accountId, sealedAnswers: keys.seal("answers", accountId, answers) }));
    if (rows.length > 0) await db.insert(enrolments).values(rows);
  }
}

async function openBuiltIn(): Promise<Store> {
  return {
    config: {},
    env: {},
    async add(services, batch, passwordHash) {
      const rows = batch.map(({ password, questions, phone, ...facts }) => {
        const id = randomUUID();
        const sealedProfile = services.keys.seal("profile", id, { ...facts, phone: phone || undefined });
        return { id, usernameIndex: usernameIndex(services, facts.username), sealedProfile, passwordHash };
      });
      await services.db.insert(customers).values(rows);
      return rows.map(({ id }) => id);
    },
    async readAccounts({ db, keys }) {
      const rows = await db.select().from(customers);
      return new Map(
        rows.map(({ id, sealedProfile, passwordHash, revision }) => [
          keys.open<Customer>("profile", id, sealedProfile).username,
          { id, passwordHash: passwordHash ?? "", timesChanged: revision - 1 },
        ]),
      );
    },
    [Symbol.asyncDispose]: async () => {},
  };
}

/** The manual's recipe, with a phone number and a count of the writes. A restart of Postgres hits it too. */
async function openSql(postgresUrl: string): Promise<Store> {
  const url = await createShopDatabase(postgresUrl);
  const members = await createMembers(url);
  const { sql } = members;
  await sql`alter table members add phone text, add times_changed int not null default 0`;
  await sql`create index on members (lower(login))`;
  const { customers, setPassword } = readRecipe("Postgres").directory;
  return {
    config: readRecipe("Postgres", {
      customers: customers.replace("email,", "email, phone,"),
      setPassword: setPassword.replace(" set ", " set times_changed = times_changed + 1, "),
    }),
    env: { DIRECTORY_URL: url },
    async add(_, batch, passwordHash) {
      const rows = batch.map((customer) => ({
        login: customer.username,
        email: customer.email,
        phone: customer.phone || null,
        last_name: customer.lastName,
        born: customer.dateOfBirth,
        account_number: customer.accountNumber,
        password_hash: passwordHash,
      }));
      const added = await sql`insert into members ${sql(rows)} returning id`;
      await sql`analyze members`;
      return added.map(({ id }) => id);
    },
    async readAccounts() {
      const rows = await sql`select id, login, password_hash, times_changed from members`;
      return new Map(
        rows.map((row) => [
          row.login,
          { id: row.id, passwordHash: row.password_hash, timesChanged: row.times_changed },
        ]),
      );
    },
    [Symbol.asyncDispose]: () => members[Symbol.asyncDispose](),
  };
}
