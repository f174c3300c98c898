import { and, eq, or } from "drizzle-orm";
import { z } from "zod";
import type { Queryable } from "@/db/client";
import { messages } from "@/db/schema";
import { transaction } from "@/db/transaction";
import { write } from "@/db/write";
import type { BaseServices } from "@/lib/base/services";
import type { Message } from "@/lib/rules/message";
import type { Outbox } from "../outbox";
import { recordProviderFault } from "../provider-faults";

/** A provider's webhook about a message that it had accepted, such as a bounce. */
export type Report = { url: string; headers: Headers; body: string };

export type ReportResult = "ok" | "not_configured" | "bad_signature";

export type ReportServices = BaseServices & { outbox: Outbox };

type Undelivered = {
  id: unknown;
  provider: string;
  failure: string;
  /** The fault is the whole account's, and not this address's. */
  needsOperator?: boolean;
};

/**
 * A report can arrive before the send has returned the provider's id, so the message is found by our id. A
 * message that the backup provider has since delivered is left alone, and a repeated report does nothing.
 */
export async function markUndelivered(
  services: ReportServices,
  { id, provider, failure, needsOperator }: Undelivered,
): Promise<void> {
  const { db, log, now } = services;
  const messageId = z.uuid().safeParse(id).data;
  if (!messageId) return;
  const isThis = eq(messages.id, messageId);
  const wasSentByThem = and(eq(messages.status, "sent"), eq(messages.provider, provider));
  const isMarked = await transaction(db, async (tx) => {
    const [row] = await tx
      .select()
      .from(messages)
      .where(and(isThis, or(eq(messages.status, "queued"), wasSentByThem)))
      .for("update");
    if (!row) return false;
    await tx.update(messages).set({ status: "failed", provider, failure, sealedBody: null }).where(isThis);
    if (needsOperator) {
      await recordProviderFault(tx, provider, now());
      await queueForBackup(services, tx, row, provider);
    }
    return true;
  });
  if (!isMarked) return;
  const about = { messageId, provider, reason: failure };
  if (needsOperator) log.error(about, "provider needs the operator");
  else log.warn(about, "message not delivered");
}

/** Queued as a new message, because a worker may still hold the job of the first. */
async function queueForBackup(
  { keys, outbox }: ReportServices,
  tx: Queryable,
  { id, channel, sealedBody, accountId, recoveryId, passRequestId, expiresAt }: typeof messages.$inferSelect,
  refusedBy: string,
): Promise<void> {
  if (!sealedBody || !outbox.hasBackup(channel, refusedBy)) return;
  await write(
    tx,
    outbox.toQueue(keys.open<Message>("message", id, sealedBody), {
      accountId,
      recoveryId: recoveryId ?? undefined,
      passRequestId: passRequestId ?? undefined,
      expiresAt,
      refusedBy,
    }),
  );
}
