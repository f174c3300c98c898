export const channels = ["email", "sms"] as const;
export type Channel = (typeof channels)[number];

export type Destination = { channel: Channel; to: string };

/** What a message is about, before it is put into words. */
export type Content =
  | { kind: "code"; code: string; minutes: number }
  | { kind: "password-changed" | "questions-changed" | "answers-failed" };

/** A message in words. It is frozen when queued, so that every retry sends the same thing. */
export type Message = Destination & {
  kind: Content["kind"];
  subject: string;
  text: string;
  html?: string;
  code?: string;
};

/** Customers are reached by a channel, and the company's own site by webhook. */
export type Route = Channel | "webhook";

/** What the outbox carries: a customer's message, or an event whose `text` is its JSON. */
export type Body = Omit<Message, "channel" | "kind"> & { channel: Route; kind: string };
