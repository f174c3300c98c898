import { desc, eq } from "drizzle-orm";
import { inbox } from "@/db/schema";
import type { Foundation } from "@/lib/context";
import type { Channel, Message } from "../message";
import { toAllowedNumber } from "../phone";
import type { Provider } from "../provider";

export type CapturedMessage = Message & { id: string; receivedAt: Date };

const mostShown = 200;

export function createInboxProvider(foundation: Foundation, channel: Channel): Provider {
  const { countries, defaultCountry } = foundation.config.delivery.sms;
  return {
    name: "inbox",
    channel,
    // Sample numbers belong to no country, so only an allow-list that was written down applies here.
    canReach: (to) =>
      channel === "email" || !countries || !!toAllowedNumber(to, { countries, defaultCountry }),
    check: async () => ({ ok: true, advice: `The demo keeps ${channel} at /dev/inbox and sends none.` }),
    async send({ id: messageId, body: message }) {
      await foundation.db
        .insert(inbox)
        .values({
          messageId,
          recipientIndex: recipientIndex(foundation, message.to),
          sealedBody: foundation.keys.seal("message", messageId, message),
          receivedAt: foundation.now(),
        })
        .onConflictDoNothing();
      return { sent: true };
    },
  };
}

/** The latest captured messages, oldest first. */
export async function readInbox(foundation: Foundation, to?: string): Promise<CapturedMessage[]> {
  const rows = await foundation.db
    .select()
    .from(inbox)
    .where(to === undefined ? undefined : eq(inbox.recipientIndex, recipientIndex(foundation, to)))
    .orderBy(desc(inbox.position))
    .limit(mostShown);
  return rows.toReversed().map(({ messageId, sealedBody, receivedAt }) => ({
    ...foundation.keys.open<Message>("message", messageId, sealedBody),
    id: messageId,
    receivedAt,
  }));
}

/** A phone number's plus is ignored, because a query string turns an unescaped one into a space. */
function recipientIndex({ index }: Foundation, to: string): string {
  return index("recipient", to.toLowerCase().replaceAll(" ", "+").replace(/^\+/, ""));
}
