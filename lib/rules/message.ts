import type { Brand, Link } from "./brand";
import type { Language } from "./languages";

/** The ways to reach a customer. */
export const channels = ["email", "sms"] as const;
export type Channel = (typeof channels)[number];

/** The outbox also reaches the company's own site. */
export type OutboxChannel = Channel | "webhook";

export type Destination = { channel: Channel; to: string };

/** Which message to send, and the values to fill in. */
export type Template =
  | { kind: "code"; code: string; minutes: number }
  | { kind: "pass"; code: string; link: string }
  | { kind: "pass-requested" | "pause-link"; link: string; hours: number }
  | { kind: "password-changed" | "questions-changed" | "answers-failed" | "pass-issued" };

/**
 * A template in words, or for a webhook an event whose `text` is its JSON.
 * It is stored as it is, so that every retry sends the same thing.
 */
export type Message = {
  channel: OutboxChannel;
  to: string;
  kind: string;
  subject: string;
  text: string;
  html?: string;
  code?: string;
  link?: string;
};

/** A message that the demo has kept in its inbox. */
export type CapturedMessage = Message & { id: string; receivedAt: Date };

/** A "late" code is still being tried. A "failed" one will not arrive. */
export type Trouble = "late" | "failed";

export type EmailProps = {
  language: Language;
  brand: Brand;
  logoUrl?: string;
  wordmarkUrl?: string;
  links: Link[];
  legal?: string;
  subject: string;
  heading: string;
  lead: string;
  code?: string;
  button?: { label: string; url: string };
  advice: string;
  support: string;
};
