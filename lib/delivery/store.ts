import { and, eq, getTableColumns, gt, inArray, lte, type SQL, sql } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { messages, passRequests, recoveries } from "@/db/schema";
import type { BaseServices } from "@/lib/base/services";
import type { Message, OutboxChannel } from "@/lib/rules/message";
import { addMinutes } from "@/lib/rules/time";

export type MessageOptions = {
  accountId: string;
  recoveryId?: string;
  passRequestId?: string;
  expiresAt: Date;
  refusedBy?: string;
};

export type MessageRow = typeof messages.$inferSelect & { isWanted: boolean };

export type DeliveryResult = Pick<
  typeof messages.$inferInsert,
  "attempts" | "sentAt" | "provider" | "providerId" | "failure"
> & {
  status: MessageRow["status"];
  /** The provider may yet fail the message, which the backup would then send. */
  keepsBody?: boolean;
};

export function toInsertMessage(
  { keys, now }: BaseServices,
  id: string,
  message: Message,
  { accountId, recoveryId, passRequestId, expiresAt, refusedBy }: MessageOptions,
): SQL {
  return sql`
    insert into ${messages}
      (id, account_id, recovery_id, pass_request_id, channel, kind, sealed_body, queued_at, expires_at, refused_by)
    values (${id}, ${accountId}, ${recoveryId ?? null}, ${passRequestId ?? null}, ${message.channel}, ${message.kind},
      ${keys.seal("message", id, message)}, ${now().toISOString()}, ${expiresAt.toISOString()}, ${refusedBy ?? null})`;
}

/** Leaves out a message that a bounce or an earlier attempt has already dealt with. */
export function readQueuedRows(base: BaseServices, ids: string[]): Promise<MessageRow[]> {
  return base.db
    .select({
      ...getTableColumns(messages),
      isWanted: isWanted(base),
    })
    .from(messages)
    .where(and(inArray(messages.id, ids), eq(messages.status, "queued")));
}

/** One statement for all queues, where pg-boss would need one for each. */
export function findWaiting({ db }: BaseServices): Promise<{ channel: OutboxChannel; kind: string }[]> {
  const { channel, kind, status } = messages;
  return db.selectDistinct({ channel, kind }).from(messages).where(eq(status, "queued"));
}

export function countTexts(db: Queryable, accountId: string, kinds: string[], since: Date): Promise<number> {
  const isText = and(eq(messages.accountId, accountId), eq(messages.channel, "sms"));
  return db.$count(messages, and(isText, inArray(messages.kind, kinds), gt(messages.queuedAt, since)));
}

export async function isStillWanted(base: BaseServices, id: string): Promise<boolean> {
  return (await base.db.$count(messages, and(isQueued(id), isWanted(base)))) === 1;
}

/** Changes nothing if a bounce has already marked the message as failed. */
export async function storeResult(
  { db }: BaseServices,
  id: string,
  { keepsBody, ...result }: DeliveryResult,
): Promise<void> {
  await db
    .update(messages)
    .set(result.status === "queued" || keepsBody ? result : { ...result, sealedBody: null })
    .where(isQueued(id));
}

export async function wipeKeptBodies({ db, config, now }: BaseServices): Promise<void> {
  // Written out, because a parameter would keep Postgres from using the partial index.
  const isKept = sql`status = 'sent' and sealed_body is not null`;
  const isDue = lte(messages.sentAt, addMinutes(now(), -config.delivery.keepSentMinutes));
  await db.update(messages).set({ sealedBody: null }).where(and(isKept, isDue));
}

function isQueued(id: string): SQL | undefined {
  return and(eq(messages.id, id), eq(messages.status, "queued"));
}

/** A message is wanted until it expires, and a code or a pass only while it could still be used. */
function isWanted({ config, now }: BaseServices): SQL<boolean> {
  const time = now().toISOString();
  return sql`(messages.expires_at > ${time} and (kind <> 'code' or exists (
    select from ${recoveries} recovery
    where recovery.id = messages.recovery_id and step = 'reset' and ended_at is null
      and recovery.expires_at > ${time} and code_tries < ${config.code.tries}))
    and (kind <> 'pass' or exists (select from ${passRequests} request where request.id = messages.pass_request_id)))`;
}
