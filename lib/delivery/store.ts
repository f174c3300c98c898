import { randomUUID } from "node:crypto";
import { and, eq, getTableColumns, inArray, type SQL, sql } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { messages, recoveries, simulatedFailures } from "@/db/schema";
import type { Foundation } from "@/lib/context";
import type { Body, Route } from "./message";

export type Envelope = { accountId: string; recoveryId?: string; expiresAt: Date };

export type Claimed = typeof messages.$inferSelect & { isWanted: boolean; failsOnPurpose: boolean };

export type Settlement = Pick<
  typeof messages.$inferInsert,
  "attempts" | "provider" | "providerId" | "failure"
> & {
  status: Claimed["status"];
};

export async function insertMessage(
  { keys, now }: Foundation,
  tx: Queryable,
  { accountId, recoveryId, expiresAt }: Envelope,
  body: Body,
): Promise<string> {
  const { channel, kind } = body;
  const id = randomUUID();
  const sealedBody = keys.seal("message", id, body);
  await tx
    .insert(messages)
    .values({ id, accountId, recoveryId, channel, kind, sealedBody, queuedAt: now(), expiresAt });
  return id;
}

/** The messages of these jobs, but for those that a bounce or an earlier attempt has settled. */
export function readClaimed(foundation: Foundation, ids: string[]): Promise<Claimed[]> {
  const failsOnPurpose = sql<boolean>`(account_id, channel) in (select account_id, channel from ${simulatedFailures})`;
  return foundation.db
    .select({
      ...getTableColumns(messages),
      isWanted: isWanted(foundation),
      failsOnPurpose: foundation.mode === "demo" ? failsOnPurpose : sql<boolean>`false`,
    })
    .from(messages)
    .where(and(inArray(messages.id, ids), eq(messages.status, "queued")));
}

/** One statement for all lanes, where pg-boss would need one for each. */
export function findWaiting({ db }: Foundation): Promise<{ channel: Route; kind: string }[]> {
  const { channel, kind, status } = messages;
  return db.selectDistinct({ channel, kind }).from(messages).where(eq(status, "queued"));
}

export async function isStillWanted(foundation: Foundation, id: string): Promise<boolean> {
  return (await foundation.db.$count(messages, and(isQueued(id), isWanted(foundation)))) === 1;
}

/** Changes nothing if a bounce has already settled the message. */
export async function settle({ db }: Foundation, id: string, settlement: Settlement): Promise<void> {
  await db
    .update(messages)
    .set(settlement.status === "queued" ? settlement : { ...settlement, sealedBody: null })
    .where(isQueued(id));
}

function isQueued(id: string): SQL | undefined {
  return and(eq(messages.id, id), eq(messages.status, "queued"));
}

/** A message is wanted until it expires, and a code only while its recovery could still take it. */
function isWanted({ config, now }: Foundation): SQL<boolean> {
  const time = now().toISOString();
  return sql`(messages.expires_at > ${time} and (kind <> 'code' or exists (
    select from ${recoveries} recovery
    where recovery.id = messages.recovery_id and step = 'reset' and ended_at is null
      and recovery.expires_at > ${time} and code_tries < ${config.code.tries})))`;
}
