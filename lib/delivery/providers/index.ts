import type { Foundation } from "@/lib/context";
import { channels, type Provider } from "../message";
import { createInboxProvider } from "./inbox";
import { createResendProvider } from "./resend";

/** The demo captures each channel that has no provider. Production does not offer it. */
export function chooseProviders(foundation: Foundation): Provider[] {
  const { env, mode } = foundation;
  const providers: Provider[] = [];
  if (env.RESEND_API_KEY && env.MAIL_FROM) {
    providers.push(
      createResendProvider({ apiKey: env.RESEND_API_KEY, baseUrl: env.RESEND_BASE_URL, from: env.MAIL_FROM }),
    );
  }
  if (mode === "production") return providers;
  const unserved = channels.filter((channel) => !providers.some((provider) => provider.channel === channel));
  return [...providers, ...unserved.map((channel) => createInboxProvider(foundation, channel))];
}
