import { desc, eq } from "drizzle-orm";
import { inbox } from "@/db/schema";
import { withAsciiDomain } from "@/lib/base/email-domain";
import type { BaseServices } from "@/lib/base/services";
import type { CapturedMessage, Channel, Message } from "@/lib/rules/message";
import { toAllowedNumber } from "../phone";
import type { Provider } from "../provider";

const mostShown = 200;

export function createInboxProvider(base: BaseServices, channel: Channel): Provider {
  const { countries, defaultCountry } = base.config.delivery.sms;
  return {
    name: "inbox",
    channel,
    // Sample numbers belong to no country, so the default list of countries is not applied. A configured one
    // is.
    canReach: (to) =>
      channel === "email" || !countries || !!toAllowedNumber(to, { countries, defaultCountry }),
    check: async () => ({ ok: true, advice: `The demo keeps ${channel} at /dev/inbox and sends none.` }),
    async send({ id: messageId, message }) {
      await base.db
        .insert(inbox)
        .values({
          messageId,
          recipientIndex: recipientIndex(base, message.to),
          sealedBody: base.keys.seal("message", messageId, message),
          receivedAt: base.now(),
        })
        .onConflictDoNothing();
      return { sent: true };
    },
  };
}

/** The latest captured messages, oldest first. */
export async function readInbox(base: BaseServices, to?: string): Promise<CapturedMessage[]> {
  const rows = await base.db
    .select()
    .from(inbox)
    .where(to === undefined ? undefined : eq(inbox.recipientIndex, recipientIndex(base, to)))
    .orderBy(desc(inbox.position))
    .limit(mostShown);
  return rows.toReversed().map(({ messageId, sealedBody, receivedAt }) => ({
    ...base.keys.open<Message>("message", messageId, sealedBody),
    id: messageId,
    receivedAt,
  }));
}

/** A phone number's plus is ignored, because a query string turns an unescaped one into a space. */
function recipientIndex({ index }: BaseServices, to: string): string {
  return index("recipient", withAsciiDomain(to).toLowerCase().replaceAll(" ", "+").replace(/^\+/, ""));
}
