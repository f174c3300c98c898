export const channels = ["email", "sms"] as const;
export type Channel = (typeof channels)[number];

export type Destination = { channel: Channel; to: string };

/** What a message is about, before it is put into words. */
export type Content =
  { kind: "code"; code: string; minutes: number } | { kind: "password-changed" | "answers-failed" };

/** A message in words. It is frozen when queued, so that every retry sends the same thing. */
export type Message = Destination & {
  kind: Content["kind"];
  subject: string;
  text: string;
  html?: string;
  code?: string;
};

export type SendResult = { sent: true } | { sent: false; retry: boolean; reason: string };

export type Provider = {
  name: string;
  channel: Channel;
  /** `id` is the same at every retry of one message. */
  send(id: string, message: Message): Promise<SendResult>;
};
