import { and, eq } from "drizzle-orm";
import { auditEvents, messages } from "@/db/schema";
import type { Services } from "@/lib/flows/context";
import type { Message } from "@/lib/rules/message";

/** What waits in the outbox, oldest first. Messages stay there unless a test starts the worker. */
export async function readQueued(
  { db, keys }: Services,
  accountId: string,
  recoveryId?: string,
): Promise<Message[]> {
  const ofRecovery = recoveryId === undefined ? undefined : eq(messages.recoveryId, recoveryId);
  const rows = await db
    .select()
    .from(messages)
    .where(and(eq(messages.accountId, accountId), ofRecovery))
    .orderBy(messages.queuedAt, messages.channel);
  return rows.flatMap(({ id, sealedBody }) =>
    sealedBody ? keys.open<Message>("message", id, sealedBody) : [],
  );
}

/** One client address's audit rows as "event outcome", oldest first. */
export async function readAudit({ db }: Services, address: string): Promise<string[]> {
  const rows = await db
    .select()
    .from(auditEvents)
    .where(eq(auditEvents.address, address))
    .orderBy(auditEvents.id);
  return rows.map(({ event, outcome }) => `${event} ${outcome}`);
}

/** Every row of every table, the job queue's too, as someone who stole the database would see it. */
export async function dumpDatabase({ db: { $client: sql } }: Pick<Services, "db">): Promise<string> {
  const tables = await sql`select schemaname, tablename from pg_tables where schemaname like 'regain%'`;
  const rows = await Promise.all(
    tables.map(
      ({ schemaname, tablename }) => sql`select t::text from ${sql(schemaname)}.${sql(tablename)} t`,
    ),
  );
  return JSON.stringify(rows);
}
