import { and, eq, or } from "drizzle-orm";
import { z } from "zod";
import { messages } from "@/db/schema";
import type { BaseServices } from "@/lib/base/services";

/** A provider's webhook about a message that it had accepted, such as a bounce. */
export type Report = { url: string; headers: Headers; body: string };

export type ReportResult = "ok" | "not_configured" | "bad_signature";

/**
 * A report can arrive before the send has returned the provider's id, so the message is found by our id. A
 * message that the backup provider has since delivered is left alone.
 */
export async function markUndelivered(
  { db, log }: BaseServices,
  { id, provider, failure }: { id: unknown; provider: string; failure: string },
): Promise<void> {
  const messageId = z.uuid().safeParse(id).data;
  if (!messageId) return;
  const wasSentByThem = and(eq(messages.status, "sent"), eq(messages.provider, provider));
  const { count } = await db
    .update(messages)
    .set({ status: "failed", provider, failure, sealedBody: null })
    .where(and(eq(messages.id, messageId), or(eq(messages.status, "queued"), wasSentByThem)));
  if (count > 0) log.warn({ messageId, provider, reason: failure }, "message not delivered");
}
