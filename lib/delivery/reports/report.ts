import { and, eq, or } from "drizzle-orm";
import { z } from "zod";
import { messages } from "@/db/schema";
import type { BaseServices } from "@/lib/base/services";

/** A provider's later word on a message that it had accepted. */
export type Report = { url: string; headers: Headers; body: string };

export type Verdict = "ok" | "not_configured" | "bad_signature";

/**
 * Reports name a message by our own id, which travels with it, so one that overtakes the provider's
 * answer to the send still finds its row. A message that the backup has since delivered is left alone.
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
