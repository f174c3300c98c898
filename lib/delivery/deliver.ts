import type { Foundation } from "@/lib/context";
import type { Body } from "./message";
import { deadlineOf, type Failure, type SendResult } from "./provider";
import { type Claimed, isStillWanted, type Settlement } from "./store";
import type { Throttled } from "./throttle";

/** One attempt at a message: each provider of its route in turn, until one takes it. */
export async function deliver(
  foundation: Foundation,
  providers: Throttled[],
  message: Claimed,
): Promise<Settlement> {
  if (!message.isWanted) return giveUp(foundation, message);
  if (message.failsOnPurpose) return { status: "failed", failure: "simulated" };
  // Another instance may have one, in the middle of a change of settings.
  if (providers.length === 0) return { status: "queued", failure: "no_provider" };

  const attempts = message.attempts + 1;
  const failures: (Failure & { provider: string })[] = [];
  for (const provider of providers.toSorted((a, b) => Number(a.isShaky()) - Number(b.isShaky()))) {
    // The first provider may have taken a whole time-out to fail.
    if (failures.length > 0 && !(await isStillWanted(foundation, message.id))) break;
    if (provider.room(message.kind === "code") === 0) continue;
    const result = await sendThrough(foundation, provider, message);
    if (result.sent) {
      return {
        status: "sent",
        attempts,
        provider: provider.name,
        providerId: result.providerId,
        failure: null,
      };
    }
    failures.push({ ...result, provider: provider.name });
  }

  const last = failures.at(-1);
  if (!last) return { status: "queued" };
  const isHopeless = failures.length === providers.length && failures.every(({ retry }) => !retry);
  return {
    status: isHopeless ? "failed" : "queued",
    attempts,
    provider: last.provider,
    failure: last.reason,
  };
}

async function sendThrough(
  foundation: Foundation,
  provider: Throttled,
  message: Claimed,
): Promise<SendResult> {
  const { keys, log } = foundation;
  const { id, kind, expiresAt, sealedBody } = message;
  const about = { messageId: id, kind, provider: provider.name };
  provider.takeTurn();
  try {
    const body = keys.open<Body>("message", id, sealedBody ?? "");
    const result = await provider.send({ id, body, expiresAt }, deadlineOf(foundation));
    if (result.sent) return result;
    provider.noteFailure(result);
    if (result.needsOperator) log.error({ ...about, reason: result.reason }, "provider needs the operator");
    else log.warn({ ...about, reason: result.reason }, "message not sent");
    return result;
  } catch (fault) {
    log.error({ ...about, fault }, "sending failed");
    return { sent: false, retry: true, reason: "fault" };
  }
}

function giveUp({ log, now }: Foundation, { id, kind, expiresAt, failure }: Claimed): Settlement {
  if (expiresAt > now()) return { status: "dropped", failure: "recovery_over" };
  log.warn({ messageId: id, kind, reason: failure }, "message expired unsent");
  return failure ? { status: "failed" } : { status: "dropped", failure: "expired" };
}
