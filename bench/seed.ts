import { sql } from "drizzle-orm";
import { type Customer, inventCustomer } from "@/e2e/kit/customer";
import { usernameIndex } from "@/lib/directory/built-in/directory";
import type { Services } from "@/lib/flows/context";
import { hashAnswers } from "@/lib/records/enrolments";

const template = inventCustomer();
const batchSize = 5000;

export function customerAt(number: number): Customer {
  return { ...template, username: `sample-${number}`, email: `sample-${number}@example.com` };
}

/** Rows as the product stores them, and an audit row each. All share two real hashes, as making more would take hours. */
export async function seed(
  services: Services,
  count: number,
  isDisabled: (number: number) => boolean,
): Promise<void> {
  const { db, keys, hasher } = services;
  const passwordHash = await hasher.hash(template.password);
  const answers = await hashAnswers(services, template.questions);
  for (let first = 0; first < count; first += batchSize) {
    const rows = Array.from({ length: Math.min(batchSize, count - first) }, (_, offset) => {
      const { password, questions, ...profile } = customerAt(first + offset);
      const id = crypto.randomUUID();
      return {
        id,
        index: usernameIndex(services, profile.username),
        profile: keys.seal("profile", id, profile),
        answers: keys.seal("answers", id, answers),
        disabled: isDisabled(first + offset),
      };
    });
    await db.execute(sql`
      with given as (
        select * from json_to_recordset(${JSON.stringify(rows)}::text::json)
          as (id text, index text, profile text, answers text, disabled boolean)
      ), enrolled as (
        insert into regain.enrolments (account_id, sealed_answers) select id, answers from given
      ), audited as (
        insert into regain.audit_events (at, event, outcome, account_id) select now(), 'signIn', 'ok', id from given
      )
      insert into regain.customers (id, username_index, sealed_profile, password_hash, disabled)
        select id, index, profile, ${passwordHash}, disabled from given`);
  }
  // Done now, so that Postgres does not start either in the middle of a measurement.
  await db.execute(sql`vacuum analyze`);
  await db.execute(sql`checkpoint`);
}
