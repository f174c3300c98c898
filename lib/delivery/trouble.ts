import { and, desc, eq } from "drizzle-orm";
import { messages } from "@/db/schema";
import type { BaseServices } from "@/lib/base/services";
import type { Channel, Trouble } from "@/lib/rules/message";
import { addSeconds } from "@/lib/rules/time";

/** What has gone wrong with a recovery's latest code, if anything. */
export async function findTrouble(
  { db, config, now }: BaseServices,
  recovery: { id: string; lastChannel: Channel | null },
): Promise<Trouble | undefined> {
  if (!recovery.lastChannel) return undefined;
  const [latest] = await db
    .select({ status: messages.status, queuedAt: messages.queuedAt })
    .from(messages)
    .where(and(eq(messages.recoveryId, recovery.id), eq(messages.channel, recovery.lastChannel)))
    .orderBy(desc(messages.queuedAt))
    .limit(1);
  if (!latest || latest.status === "sent") return undefined;
  if (latest.status !== "queued") return "failed";
  return addSeconds(latest.queuedAt, config.delivery.lateAfterSeconds) <= now() ? "late" : undefined;
}
