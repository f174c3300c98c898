import { eq } from "drizzle-orm";
import { messages } from "@/db/schema";
import type { Foundation } from "@/lib/context";
import type { Message, Provider } from "./message";

/** One attempt at a queued message. False if it should be tried again. */
export async function deliver(foundation: Foundation, providers: Provider[], id: string): Promise<boolean> {
  const { db, keys, log } = foundation;
  const [row] = await db.select().from(messages).where(eq(messages.id, id));
  if (!row?.sealedBody) return true;

  async function finish(status: "sent" | "failed" | "dropped"): Promise<true> {
    await db.update(messages).set({ status, sealedBody: null }).where(eq(messages.id, id));
    return true;
  }

  if (row.expiresAt <= foundation.now()) return finish("dropped");
  const provider = providers.find(({ channel }) => channel === row.channel);
  if (!provider) return finish("failed");

  const result = await provider.send(id, keys.open<Message>("message", id, row.sealedBody));
  if (result.sent) return finish("sent");
  log.warn({ messageId: id, provider: provider.name, reason: result.reason }, "message not sent");
  return result.retry ? false : finish("failed");
}
