import type { BaseServices } from "@/lib/base/services";
import type { Message } from "@/lib/rules/message";
import { deadlineOf, type Failure, type SendResult } from "./provider";
import { findFaultyProviders } from "./provider-faults";
import { type DeliveryResult, isStillWanted, type MessageRow } from "./store";
import type { Throttled } from "./throttle";

/** One attempt at a message: each provider of its channel in turn, until one takes it. */
export async function deliver(
  base: BaseServices,
  configured: Throttled[],
  row: MessageRow,
): Promise<DeliveryResult> {
  if (!row.isWanted) return giveUp(base, row);
  const providers = configured.filter(({ name }) => name !== row.refusedBy);
  // While settings are being changed, another instance may have a provider that this one lacks.
  if (providers.length === 0) return { status: "queued", failure: "no_provider" };

  const attempts = row.attempts + 1;
  const failures: (Failure & { provider: string })[] = [];
  for (const provider of await healthiestFirst(base, providers)) {
    // The first provider may have taken a whole time-out to fail, and the code may be dead by now.
    if (failures.length > 0 && !(await isStillWanted(base, row.id))) break;
    if (provider.capacity(row.kind === "code") === 0) continue;
    const result = await sendThrough(base, provider, row);
    if (result.sent) {
      return {
        status: "sent",
        sentAt: base.now(),
        attempts,
        provider: provider.name,
        providerId: result.providerId,
        failure: null,
        keepsBody: provider.mayFailLater && providers.length > 1 && base.config.delivery.keepSentMinutes > 0,
      };
    }
    failures.push({ ...result, provider: provider.name });
  }

  const last = failures.at(-1);
  if (!last) return { status: "queued" };
  // Nobody can ask for a notice again, so it waits for the operator. A customer whose code has failed
  // must be told at once, to try the other channel.
  const canWait = row.kind !== "code" && row.channel !== "webhook";
  const isFinal =
    failures.length === providers.length &&
    failures.every(({ retry, needsOperator }) => !retry && !(needsOperator && canWait));
  return {
    status: isFinal ? "failed" : "queued",
    attempts,
    provider: last.provider,
    failure: last.reason,
  };
}

async function healthiestFirst(base: BaseServices, providers: Throttled[]): Promise<Throttled[]> {
  if (providers.length === 1) return providers;
  const faulty = await findFaultyProviders(base);
  // A provider that refuses a message lets the next one try. One that accepts it and fails later does not.
  const rankOf = ({ name, hasFailedLately }: Throttled): number =>
    faulty.includes(name) ? 2 : Number(hasFailedLately());
  return providers.toSorted((a, b) => rankOf(a) - rankOf(b));
}

async function sendThrough(base: BaseServices, provider: Throttled, row: MessageRow): Promise<SendResult> {
  const { keys, log } = base;
  const { id, kind, expiresAt, sealedBody } = row;
  const about = { messageId: id, kind, provider: provider.name };
  provider.countRequest();
  try {
    const message = keys.open<Message>("message", id, sealedBody ?? "");
    const result = await provider.send({ id, message, expiresAt }, deadlineOf(base));
    if (result.sent) return result;
    provider.recordFailure(result);
    if (result.needsOperator) log.error({ ...about, reason: result.reason }, "provider needs the operator");
    else log.warn({ ...about, reason: result.reason }, "message not sent");
    return result;
  } catch (fault) {
    log.error({ ...about, fault }, "sending failed");
    return { sent: false, retry: true, reason: "fault" };
  }
}

function giveUp({ log, now }: BaseServices, { id, kind, expiresAt, failure }: MessageRow): DeliveryResult {
  if (expiresAt > now()) return { status: "dropped", failure: "recovery_over" };
  log.warn({ messageId: id, kind, reason: failure }, "message expired unsent");
  return failure ? { status: "failed" } : { status: "dropped", failure: "expired" };
}
