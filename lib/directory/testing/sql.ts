import postgres from "postgres";
import { hashAs, verifyHash } from "@/lib/base/hashing/formats";
import { documentedBlock } from "@/lib/testing/documented";
import type { Store } from "./contract";

type Recipe = {
  directory: { type: "sql"; customers: string; setPassword: string; hash: { format: "argon2id" } };
};

/** One of the manual's configs, with changes to its directory. */
export function readRecipe(name: string, changes: object = {}): Recipe {
  const recipe = JSON.parse(documentedBlock(`user-store.md#Recipe: ${name}`, "json"));
  return { ...recipe, directory: { ...recipe.directory, ...changes } };
}

export type Members = Store & AsyncDisposable & { sql: postgres.Sql };

/** A sample company's tables, for the Postgres recipe. Its ids are too large for a JavaScript number. */
export async function createMembers(url: string): Promise<Members> {
  const sql = postgres(url, { max: 3, onnotice: () => {} });
  await sql.unsafe(`
    create table members (
      id bigint primary key generated always as identity (start 9007199254740993),
      login text unique, email text, last_name text, born date, account_number char(12),
      password_hash text, closed boolean default false, failed_logins int default 3);
    create table member_sessions (member_id bigint references members)`);
  const hash = (password: string): Promise<string> => hashAs({ format: "argon2id" }, password);

  return {
    sql,
    async add({ username, email, lastName, dateOfBirth, accountNumber, password }) {
      const [row] = await sql`
        insert into members (login, email, last_name, born, account_number, password_hash)
        values (${username}, ${email}, ${lastName}, ${dateOfBirth}, ${accountNumber}, ${await hash(password)})
        returning id`;
      return row?.id;
    },
    async change({ id }, change) {
      const set = (values: Record<string, string | boolean>): Promise<unknown> =>
        sql`update members set ${sql(values)} where id = ${id}`;
      if ("password" in change) return set({ password_hash: await hash(change.password) });
      if ("username" in change) return set({ login: change.username });
      return set("disabled" in change ? { closed: true } : change);
    },
    async accepts({ id }, password) {
      const [row] = await sql`select password_hash from members where id = ${id}`;
      return verifyHash(row?.password_hash, password);
    },
    [Symbol.asyncDispose]: () => sql.end({ timeout: 0 }),
  };
}
