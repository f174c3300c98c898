import type { Customer } from "@/lib/rules/customer";
import { channels, type Destination } from "@/lib/rules/message";
import type { Outbox } from "./outbox";

/** The addresses on file that a provider can reach. */
export function destinationsOf({ outbox }: { outbox: Outbox }, customer: Customer): Destination[] {
  const onFile = { email: customer.email, sms: customer.phone };
  return channels.flatMap((channel) => {
    const to = onFile[channel];
    return to && outbox.canReach({ channel, to }) ? { channel, to } : [];
  });
}

/** Enough for the owner to recognise, with a fixed number of dots so that the length stays hidden. */
export function maskDestination({ channel, to }: Destination): string {
  if (channel === "sms") return `••• ••• ${to.replace(/\D/g, "").slice(-4)}`;
  const at = to.lastIndexOf("@");
  const [first, second] = to.slice(0, at);
  return `${second ? first : ""}•••${to.slice(at)}`;
}
