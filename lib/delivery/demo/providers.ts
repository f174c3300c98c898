import { and, eq } from "drizzle-orm";
import { messages, simulatedFailures } from "@/db/schema";
import type { BaseServices } from "@/lib/base/services";
import { channels } from "@/lib/rules/message";
import type { Provider } from "../provider";
import { createInboxProvider } from "./inbox";

/** The demo's providers: the configured ones, and its inbox for each channel that has none. */
export function toDemoProviders(base: BaseServices, configured: Provider[]): Provider[] {
  const unserved = channels.filter((channel) => !configured.some((provider) => provider.channel === channel));
  return [...configured, ...unserved.map((channel) => createInboxProvider(base, channel))].map((provider) =>
    withSimulatedFailures(base, provider),
  );
}

/** Fails a message if a test has asked for that at /dev/delivery-failures. */
function withSimulatedFailures({ db }: BaseServices, provider: Provider): Provider {
  return {
    ...provider,
    async send(queued, signal) {
      const { accountId, channel } = simulatedFailures;
      const [asked] = await db
        .select({ channel })
        .from(messages)
        .innerJoin(simulatedFailures, and(eq(accountId, messages.accountId), eq(channel, messages.channel)))
        .where(eq(messages.id, queued.id));
      return asked ? { sent: false, retry: false, reason: "simulated" } : provider.send(queued, signal);
    },
  };
}
