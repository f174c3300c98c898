import { randomUUID } from "node:crypto";
import { and, eq, getTableColumns, inArray, isNotNull, type SQL, sql } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { messages, recoveries, simulatedFailures } from "@/db/schema";
import type { Foundation } from "@/lib/context";
import type { Body, Route } from "./message";

export type Envelope = { accountId: string; recoveryId?: string; expiresAt: Date };

/** Codes and notices each have a lane on every route, so that no kind of message waits behind another. */
export type Lane = { channel: Route; isCode: boolean };

export type Claimed = typeof messages.$inferSelect & { isWanted: boolean; failsOnPurpose: boolean };

type Notes = { attempts?: number; provider?: string; providerId?: string; failure?: string | null };

export type Settlement = Notes &
  ({ status: "sent" | "failed" | "dropped" } | { status: "queued"; waitSeconds: number });

/** How long the messages of an instance that has died stay its own. A live one keeps renewing. */
export const leaseSeconds = 6;

export async function insertMessage(
  { keys, now }: Foundation,
  tx: Queryable,
  { accountId, recoveryId, expiresAt }: Envelope,
  body: Body,
): Promise<void> {
  const { channel, kind } = body;
  const id = randomUUID();
  const sealedBody = keys.seal("message", id, body);
  await tx
    .insert(messages)
    .values({ id, accountId, recoveryId, channel, kind, sealedBody, queuedAt: now(), expiresAt });
}

/** Leases what is due, up to each lane's room, in one statement that holds no lock once it is over. */
export function claim(
  foundation: Foundation,
  lanes: (Lane & { room: number })[],
  busyIds: string[],
): Promise<Claimed[]> {
  const rooms = lanes.map(({ channel, isCode, room }) => sql`(${channel}, ${isCode}::boolean, ${room}::int)`);
  const due = sql`
    select picked.id from (values ${sql.join(rooms, sql`, `)}) lane (channel, is_code, room), lateral (
      select id from ${messages} waiting
      where status = 'queued' and waiting.channel = lane.channel and (kind = 'code') = lane.is_code
        and due_at <= now() and (leased_until is null or leased_until <= now())
        and id <> all(${`{${busyIds}}`}::uuid[])
      order by due_at limit lane.room for update skip locked) picked`;
  const failsOnPurpose = sql<boolean>`(account_id, channel) in (select account_id, channel from ${simulatedFailures})`;
  return foundation.db
    .update(messages)
    .set({ leasedUntil: inSeconds(leaseSeconds) })
    .where(sql`id = any(array(${due}))`)
    .returning({
      ...getTableColumns(messages),
      isWanted: isWanted(foundation),
      failsOnPurpose: foundation.mode === "demo" ? failsOnPurpose : sql<boolean>`false`,
    });
}

export async function renewLeases({ db }: Foundation, ids: string[]): Promise<void> {
  await db
    .update(messages)
    .set({ leasedUntil: inSeconds(leaseSeconds) })
    .where(and(inArray(messages.id, ids), isNotNull(messages.leasedUntil)));
}

export async function isStillWanted(foundation: Foundation, id: string): Promise<boolean> {
  return (await foundation.db.$count(messages, and(isQueued(id), isWanted(foundation)))) === 1;
}

/** Changes nothing if a bounce has already settled the message. */
export async function settle({ db }: Foundation, id: string, settlement: Settlement): Promise<void> {
  const rest =
    settlement.status === "queued" ? { dueAt: inSeconds(settlement.waitSeconds) } : { sealedBody: null };
  await db
    .update(messages)
    .set({ ...settlement, ...rest, leasedUntil: null })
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

function inSeconds(seconds: number): SQL {
  return sql`now() + make_interval(secs => ${seconds})`;
}
