import type { BaseServices } from "@/lib/base/services";
import type { Message, OutboxChannel } from "@/lib/rules/message";

/** `id` and `message` are the same at every retry of one message. */
export type QueuedMessage = { id: string; message: Message; expiresAt: Date };

export type Failure = {
  sent: false;
  /** A short code. A provider's own error text can quote an address, so it is never kept. */
  reason: string;
  retry: boolean;
  /** It will go on failing until someone fixes a setting or an account. */
  needsOperator?: boolean;
  /** How long the provider asked us to wait before the next request. */
  pauseSeconds?: number;
};

export type SendResult = { sent: true; providerId?: string } | Failure;

export type Health = { ok: boolean; advice: string };

export type Provider = {
  name: string;
  channel: OutboxChannel;
  /** Unlimited if absent. */
  perSecond?: number;
  /** It may accept a message, and later report by webhook that the account could not send it. */
  mayFailLater?: boolean;
  /** If absent, it can reach every address. */
  canReach?(to: string): boolean;
  send(queued: QueuedMessage, signal: AbortSignal): Promise<SendResult>;
  /** Tries the settings, and sends no message. */
  check(signal: AbortSignal): Promise<Health>;
};

export function unanswered(signal: AbortSignal): Failure {
  return { sent: false, retry: true, reason: signal.aborted ? "timeout" : "network" };
}

const longestPauseSeconds = 300;

/** The header holds seconds or a date. */
export function readRetryAfter(header: string | null | undefined): number | undefined {
  if (!header) return undefined;
  const seconds = /^[\d.]+$/.test(header) ? Number(header) : (Date.parse(header) - Date.now()) / 1000;
  return seconds > 0 ? Math.min(seconds, longestPauseSeconds) : undefined;
}

export function deadlineOf({ config }: BaseServices): AbortSignal {
  return AbortSignal.timeout(Math.ceil(config.delivery.timeoutSeconds * 1000));
}
