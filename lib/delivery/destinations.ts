import { withAsciiDomain, withUnicodeDomain } from "@/lib/base/email-domain";
import type { Customer } from "@/lib/rules/customer";
import { cleanText } from "@/lib/rules/identity/clean";
import { channels, type Destination } from "@/lib/rules/message";
import type { Outbox } from "./outbox";

/** The addresses on file that a provider can reach. */
export function destinationsOf({ outbox }: { outbox: Outbox }, customer: Customer): Destination[] {
  return addressesOnFile(customer).filter((destination) => outbox.canReach(destination));
}

/** Email first, with the ASCII form of its domain, which is the only one that every provider takes. */
export function addressesOnFile({ email, phone }: Customer): Destination[] {
  const onFile = { email: email && withAsciiDomain(cleanText(email)), sms: phone };
  return channels.flatMap((channel) => (onFile[channel] ? { channel, to: onFile[channel] } : []));
}

/** Enough for the owner to recognise, with a fixed number of dots so that the length stays hidden. */
export function maskDestination({ channel, to }: Destination): string {
  if (channel === "sms") return `••• ••• ${to.replace(/\D/g, "").slice(-4)}`;
  const at = to.lastIndexOf("@");
  const [first, second] = to.slice(0, at);
  return `${second ? first : ""}•••${withUnicodeDomain(to.slice(at))}`;
}
