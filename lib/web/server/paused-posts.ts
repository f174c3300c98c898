import type { IncomingMessage } from "node:http";
import { passwordLimits } from "@/lib/flows/account/password-check";
import type { Context } from "@/lib/flows/context";
import { identityLimits } from "@/lib/flows/recovery/identity-tries";
import { type LimitKey, secondsPaused } from "@/lib/records/limits/limits";
import { networkOf } from "@/lib/records/limits/network";
import { hasDeviceTries } from "@/lib/records/pause-links";
import type { AuditEvent } from "@/lib/rules/audit-events";
import { stepPaths } from "@/lib/rules/steps";
import { isIgnoringPause } from "../refusals";
import { parseForm } from "./check-body";
import { openCookie } from "./read-cookie";

/** The forms that anyone can post. */
const forms = new Map<string, { event: AuditEvent; limitsOn(username: string): LimitKey[] }>([
  [stepPaths.identity, { event: "recovery.identity", limitsOn: identityLimits }],
  ["/sign-in", { event: "signIn", limitsOn: passwordLimits }],
]);

/**
 * For a network that goes on posting through a pause: the seconds that are left of it, found without writing a row.
 * Zero for any post that the action might accept, so this never refuses more than the action would.
 */
export async function findIgnoredPause(
  context: Context,
  request: IncomingMessage,
  path: string,
  body: Buffer<ArrayBuffer>,
): Promise<number> {
  const form = forms.get(path);
  if (!form || !isIgnoringPause(networkOf(context.address))) return 0;
  // With JavaScript, React puts a number before each input's name.
  const [, username] =
    (await parseForm(request, body))?.entries().find(([name]) => /^(_?\d+_)?username$/.test(name)) ?? [];
  if (typeof username !== "string") return 0;
  const device = path === stepPaths.identity ? await openCookie(request, "device") : undefined;
  if (device && (await hasDeviceTries(context, device.token))) return 0;

  const seconds = await secondsPaused(context, form.limitsOn(username));
  if (seconds > 0) context.metrics.countAttempt(form.event, "limit.reached");
  return seconds;
}
